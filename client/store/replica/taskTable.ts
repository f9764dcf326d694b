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

/** Drops the `removed` tasks, then adds the given ones over any older versions, all in one pass. */
export function withRows(table: TaskTable, rows: TaskTable, removed: string[] = []): TaskTable {
  const news = new Map<string, Task | null>(removed.map((tid) => [tid, null]));
  for (const task of rows) news.set(task.tid, task);

  const result: Task[] = [];
  let next = 0;
  for (const tid of [...news.keys()].sort()) {
    for (const end = indexOfId(table, tid); next < end; next++) result.push(table[next] as Task);
    if (table[next]?.tid === tid) next++;
    const task = news.get(tid);
    if (task) result.push(task);
  }
  return result.concat(table.slice(next));
}

/** Returns the rows that only one table holds. A changed task is in both `gone` and `come`. */
export function diffTasks(before: TaskTable, after: TaskTable): { gone: Task[]; come: Task[] } {
  const diff = { gone: [] as Task[], come: [] as Task[] };
  if (before === after) return diff;
  for (let left = 0, right = 0; left < before.length || right < after.length;) {
    const old = before[left];
    const fresh = after[right];
    if (old === fresh) {
      left++;
      right++;
    } else if (old && (!fresh || old.tid <= fresh.tid)) {
      diff.gone.push(old);
      left++;
    } else if (fresh) {
      diff.come.push(fresh);
      right++;
    }
  }
  return diff;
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
