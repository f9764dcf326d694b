import type { Profile } from '../people/profile';

/** Stands for a day where all overdue tasks are ordered together. */
export const OVERDUE = 'overdue';

export function orderOfDay({ dayOrders }: Pick<Profile, 'dayOrders'>, day: string): string[] {
  return dayOrders.find(([each]) => each === day)?.[1] ?? [];
}

/** Puts a day's tasks in the user's order. Those that came later follow, in the order that they had. */
export function inDayOrder<Item extends { tid: string }>(tasks: Item[], order: string[]): Item[] {
  if (order.length === 0) return tasks;
  const places = new Map(order.map((tid, index) => [tid, index]));
  const placeOf = ({ tid }: Item) => places.get(tid) ?? order.length;
  return tasks.toSorted((a, b) => placeOf(a) - placeOf(b));
}
