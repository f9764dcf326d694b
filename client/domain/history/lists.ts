/** Returns the items that only the second list has. */
export function added<Item>(
  before: Item[] = [],
  after: Item[] = [],
  keyOf: (item: Item) => string,
): Item[] {
  const known = new Set(before.map(keyOf));
  return after.filter((item) => !known.has(keyOf(item)));
}

/**
 * Takes a change from `previous` to `current` back in a list that may have changed again. What others
 * have added or removed stays so, and each item that returns goes before the one that followed it.
 */
export function revertList(
  items: string[],
  previous: string[] = [],
  current: string[] = [],
): string[] {
  if (JSON.stringify(items) === JSON.stringify(current)) return previous;
  const list = items.filter((item) => previous.includes(item) || !current.includes(item));
  for (const item of added([...current, ...list], previous, String).reverse()) {
    const next = previous.slice(previous.indexOf(item)).find((each) => list.includes(each));
    const prior = previous.findLast((each) => list.includes(each));
    list.splice(next ? list.indexOf(next) : list.indexOf(prior ?? '') + 1, 0, item);
  }
  return list;
}
