import { byTaskOrder } from '../lists/order';
import type { Task } from '../rows';
import { reviseTask } from './changes';
import type { Intent } from './commandTypes';
import type { Effect } from './effect';
import { ask, type Reading } from './questions';

// A tab can hold rows of different ages, whose parents then form a circle. Each walk ends there.

/** Returns the tasks above a task, starting with its parent. */
export function* ancestorsOf({ parent }: Pick<Task, 'parent'>): Reading<Task[]> {
  const line = new Map<string, Task>();
  while (parent !== null && !line.has(parent)) {
    const found: { task: Task } | undefined = yield* ask('task', parent);
    if (!found) break;
    line.set(parent, found.task);
    parent = found.task.parent;
  }
  return [...line.values()];
}

/** Returns a task's subtasks level by level, including those in the trash. */
export function* generationsUnder({ tid, pid }: Task): Reading<Task[][]> {
  const generations: Task[][] = [];
  for (let parents = [tid]; ;) {
    const children = (yield* ask('tasks', { pid, where: ['parent', ...parents] })).filter(
      (each) => each.tid !== tid,
    );
    if (children.length === 0) return generations;
    generations.push(children.sort(byTaskOrder));
    parents = children.map((child) => child.tid);
  }
}

export function* liveDescendantsOf(task: Task): Reading<Task[]> {
  if (task.subtasks === 0) return [];
  return (yield* generationsUnder(task)).flat().filter(({ deletedAt }) => !deletedAt);
}

/** Reopens the completed tasks above an open one, which must never be under a completed task. */
export function* reopenAbove(
  task: Pick<Task, 'parent' | 'completedAt'>,
  now: string,
): Reading<Effect> {
  const ancestors = task.completedAt ? [] : yield* ancestorsOf(task);
  const completed = ancestors.filter(({ completedAt }) => completedAt);
  return {
    changes: completed.flatMap((each) => reviseTask(each, { completedAt: null }, now)),
    // The step that takes the open task away may be refused, and this one must not tick it then.
    undo: completed.map((each) => completeAgain(each, { ifSubtasksDone: true })),
  };
}

/** Returns the command that undoes the reopening of a task, and puts it back on its day of the logbook. */
export function completeAgain(
  { tid, completedAt }: Pick<Task, 'tid' | 'completedAt'>,
  condition?: { ifSubtasksDone: true },
): Intent {
  return {
    type: 'task/complete',
    args: { tid, forGood: true, completedAt: completedAt ?? undefined, ...condition },
  };
}

/**
 * Returns the first time from `now` on that is not taken. A parent and the subtasks completed or
 * deleted with it are brought back by their shared time, so no other subtask may have that time.
 */
export function unusedTime(now: string, taken: (string | null)[]): string {
  return taken.includes(now) ? unusedTime(new Date(Date.parse(now) + 1).toISOString(), taken) : now;
}
