import { LIMITS } from '../limits';
import { listOf } from '../lists/lists';
import type { Task } from '../rows';

/** An open task, with the open tasks whose dates decide its own. */
export interface Wait {
  task: Task;
  blockers: Task[];
  /** Each task above it that may take it along, with those of its blockers that are not its own subtasks. */
  above: { task: Task; blockers: Task[] }[];
}

/**
 * Lists the open tasks that wait, their subtasks and their blockers, each after all that it rests on.
 * The task that has `slipped` goes along with no other.
 */
export function listWaits(tasks: readonly Task[], slipped?: string): Wait[] {
  if (!tasks.some(({ blockedBy }) => blockedBy.length > 0)) return [];
  const open = new Map<string | null, Task>();
  for (const task of tasks) if (listOf(task) === 'open') open.set(task.tid, task);

  const blockersOf = (task: Task) => task.blockedBy.flatMap((tid) => open.get(tid) ?? []);
  const ancestorsOf = (task: Task, depth = 0): Task[] => {
    const parent = depth < LIMITS.subtaskDepth && open.get(task.parent);
    return parent ? [parent, ...ancestorsOf(parent, depth + 1)] : [];
  };
  const outsideBlockersOf = (task: Task) =>
    blockersOf(task).filter((blocker) => !ancestorsOf(blocker).includes(task));

  const waits = new Map<Task, Wait>();
  for (const task of open.values()) {
    const line = [task, ...ancestorsOf(task)];
    if (task.waiters === 0 && line.every(({ blockedBy }) => blockedBy.length === 0)) continue;
    const above = line
      .slice(1, line.findIndex(({ tid }) => tid === slipped) + 1 || undefined)
      .map((each) => ({ task: each, blockers: outsideBlockersOf(each) }));
    waits.set(task, { task, blockers: blockersOf(task), above });
  }
  return sortBlockersFirst(waits);
}

/** This walks with a path of its own, since a chain can be longer than the call stack is deep. */
function sortBlockersFirst(waits: Map<Task, Wait>): Wait[] {
  const sorted = new Set<Wait>();
  const findUnsorted = (tasks: Task[]) =>
    tasks.map((task) => waits.get(task)).find((wait) => wait && !sorted.has(wait));

  for (const first of waits.values()) {
    const path = [first];
    const onPath = new Set(path);
    const finish = (index: number) => {
      const left = path.splice(index);
      for (const wait of left) onPath.delete(wait);
      if (left[0]) sorted.add(left[0]);
    };
    for (let wait = path.at(-1); wait; wait = path.at(-1)) {
      const next =
        findUnsorted(wait.blockers) ?? findUnsorted(wait.above.flatMap(({ blockers }) => blockers));
      if (!next) finish(path.length - 1);
      else if (onPath.has(next)) {
        // A parent waits for a task that waits for its subtask. That subtask must come first.
        const subtask = path.findLastIndex(({ blockers }) => !findUnsorted(blockers));
        finish(Math.max(subtask, path.indexOf(next)));
      } else {
        path.push(next);
        onPath.add(next);
      }
    }
  }
  return [...sorted];
}
