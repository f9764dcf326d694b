/** A change to a task's labels or blockers. Without `before`, what is added goes last. */
interface ListChange {
  add?: string | undefined;
  remove?: string | undefined;
  before?: string | undefined;
}

export function changeList(items: string[], { add, remove, before }: ListChange): string[] {
  const list = items.filter((item) => item !== remove);
  const place = before && list.includes(before) ? list.indexOf(before) : list.length;
  return add && !list.includes(add) ? list.toSpliced(place, 0, add) : list;
}

/** Returns the change that undoes one, and puts what was removed back in its place. */
export function reverseListChange(earlier: string[], later: string[]): ListChange {
  const add = earlier.find((item) => !later.includes(item));
  const before = add && earlier[earlier.indexOf(add) + 1];
  return { add, remove: later.find((item) => !earlier.includes(item)), ...(before && { before }) };
}
