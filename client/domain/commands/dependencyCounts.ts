import { listOf } from '../lists/lists';
import type { Task } from '../rows';
import { adjustTask, joinChanges, type Change, type TaskChange } from './changes';
import { waitersOf } from './dependencies';
import { ask, type Reading } from './questions';

// Each task counts its open blockers and its waiters, so that a row can say that it is blocked
// without those tasks, and a command on a task without links reads nothing more.

/**
 * Adds the changes that keep those counts right, and that remove the links to tasks which are
 * deleted for good. There must be at most one change for each task.
 */
export function* withDependencyCounts(changes: Change[]): Reading<Change[]> {
  const rows = new Map<string, Sides>();
  for (const change of changes)
    if (change.kind === 'task') rows.set((change.before ?? change.after).tid, change);

  const flipped = [...rows.values()].flatMap(({ before, after }) =>
    before && (!after || isBlocking(before) !== isBlocking(after)) ? before : [],
  );
  for (const task of yield* waitersOf(flipped))
    if (!rows.has(task.tid)) rows.set(task.tid, { before: task, after: task });

  const counted = new Map<string, Task>();
  const adjust = (row: Task, change: (sofar: Task) => Partial<Task>) => {
    const sofar = counted.get(row.tid) ?? row;
    counted.set(row.tid, { ...sofar, ...change(sofar) });
  };
  for (const { before, after } of [...rows.values()]) {
    const [earlier = [], later = []] = [before?.blockedBy, after?.blockedBy];
    for (const tid of new Set([...earlier, ...later])) {
      const [was, is] = [earlier.includes(tid), later.includes(tid)];
      // A link that stays, to a task that this command leaves alone, changes no count.
      const blocker = rows.get(tid) ?? (was === is ? undefined : yield* unchanged(tid, rows));
      if (!blocker) continue;
      const step =
        Number(is && isBlocking(blocker.after)) - Number(was && isBlocking(blocker.before));
      if (after && step !== 0) adjust(after, (row) => ({ openBlockers: row.openBlockers + step }));
      if (after && !blocker.after)
        adjust(after, (row) => ({ blockedBy: row.blockedBy.filter((each) => each !== tid) }));
      if (blocker.after && was !== is)
        adjust(blocker.after, (row) => ({ waiters: row.waiters + (is ? 1 : -1) }));
    }
  }
  if (counted.size === 0) return changes;
  const adjustments = [...counted].flatMap(([tid, task]) =>
    adjustTask(rows.get(tid)?.after ?? task, task),
  );
  return joinChanges([...changes, ...adjustments]);
}

type Sides = Pick<TaskChange, 'before' | 'after'>;

function* unchanged(tid: string, rows: Map<string, Sides>): Reading<Sides | undefined> {
  const task = (yield* ask('task', tid))?.task;
  return task && rows.set(tid, { before: task, after: task }).get(tid);
}

function isBlocking(task: Task | null): boolean {
  return task !== null && listOf(task) === 'open';
}
