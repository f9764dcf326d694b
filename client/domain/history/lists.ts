/** Returns the items that only the second list has. */
export function added<Item>(
  before: Item[] = [],
  after: Item[] = [],
  keyOf: (item: Item) => string,
): Item[] {
  const known = new Set(before.map(keyOf));
  return after.filter((item) => !known.has(keyOf(item)));
}

/** Joins phrases as "a, b and c". */
export function inWords(phrases: string[]): string {
  return [phrases.slice(0, -1).join(', '), phrases.at(-1)].filter(Boolean).join(' and ');
}
