/** So that no statement has more parameters than an engine takes. */
export function* chunksOf<Item>(items: Item[], size = 200): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
