import type { Task } from '../../domain/rows';

/**
 * A project's tasks in the order of their ids. Unlike a map of thousands, an array is copied in
 * microseconds, and two versions of it are compared as fast.
 */
export type TaskTable = readonly Task[];

export function taskIn(table: TaskTable, tid: string | null | undefined): Task | undefined {
  const task = table[indexOfId(table, tid ?? '')];
  return task?.tid === tid ? task : undefined;
}

export function withRows(table: TaskTable, rows: TaskTable, removed: string[] = []): TaskTable {
  const copy = [...table];
  for (const tid of removed) removeRow(copy, tid);
  for (const task of rows) putRow(copy, task);
  return copy;
}

export function putRow(table: Task[], task: Task): void {
  const index = indexOfId(table, task.tid);
  table.splice(index, Number(table[index]?.tid === task.tid), task);
}

export function removeRow(table: Task[], tid: string): void {
  const index = indexOfId(table, tid);
  if (table[index]?.tid === tid) table.splice(index, 1);
}

/** Returns the rows that only one table holds. A changed task is in both `gone` and `come`. */
export function rowsApart(before: TaskTable, after: TaskTable): { gone: Task[]; come: Task[] } {
  const apart = { gone: [] as Task[], come: [] as Task[] };
  if (before === after) return apart;
  for (let left = 0, right = 0; left < before.length || right < after.length;) {
    const old = before[left];
    const fresh = after[right];
    if (old === fresh) {
      left++;
      right++;
    } else if (old && (!fresh || old.tid <= fresh.tid)) {
      apart.gone.push(old);
      left++;
    } else if (fresh) {
      apart.come.push(fresh);
      right++;
    }
  }
  return apart;
}

/** Counts, by binary search, the items of a sorted list that come before the one sought. */
export function countBefore<Item>(
  list: readonly Item[],
  isBefore: (item: Item) => boolean,
): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(list[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function indexOfId(table: TaskTable, tid: string): number {
  return countBefore(table, (task) => task.tid < tid);
}
