/** Splits a list so that no SQL statement gets more parameters than an engine allows. */
export function* chunksOf<Item>(items: Item[], size = 200): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
