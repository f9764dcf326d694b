import { LIMITS } from '../limits';
import { listOf } from '../lists/lists';
import type { Task } from '../rows';
import { isTooEarly } from './spans';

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
export function listWaits(tasks: readonly Task[], zone: string, slipped?: string): Wait[] {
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
  return sortBlockersFirst(waits, zone);
}

/** This walks with a path of its own, since a chain can be longer than the call stack is deep. */
function sortBlockersFirst(waits: Map<Task, Wait>, zone: string): Wait[] {
  const sorted = new Set<Wait>();
  /** Holds the blockers of the tasks above each one, as far as it can still come after them. */
  const followed = new Map<Wait, Task[]>();
  for (const wait of waits.values())
    followed.set(
      wait,
      wait.above.flatMap(({ blockers }) => blockers),
    );
  const findUnsorted = (tasks: Task[] = []) =>
    tasks.map((task) => waits.get(task)).find((wait) => wait && !sorted.has(wait));
  const nextOf = (wait: Wait) => findUnsorted(wait.blockers) ?? findUnsorted(followed.get(wait));
  const isParentOnTime = (wait: Wait) => {
    const next = nextOf(wait)?.task;
    return !wait.above.some(
      ({ task, blockers }) => next && blockers.includes(next) && isTooEarly(task, next, zone),
    );
  };

  for (const first of waits.values()) {
    const path = [first];
    const onPath = new Set(path);
    const leave = (index: number) => {
      for (const wait of path.splice(index)) onPath.delete(wait);
    };
    for (let wait = path.at(-1); wait; wait = path.at(-1)) {
      const next = nextOf(wait);
      if (next && !onPath.has(next)) {
        path.push(next);
        onPath.add(next);
        continue;
      }
      // In a circle, a subtask must come before one blocker of its parent. That costs least where
      // the blocker has not overtaken the parent.
      const circle = next ? path.slice(path.indexOf(next)) : [];
      const subtasks = circle.filter(({ blockers }) => !findUnsorted(blockers));
      const subtask = subtasks.findLast(isParentOnTime) ?? subtasks.at(-1);
      if (subtask) {
        const blocker = nextOf(subtask)?.task;
        followed.set(subtask, followed.get(subtask)?.filter((each) => each !== blocker) ?? []);
        leave(path.indexOf(subtask) + 1);
      } else {
        sorted.add(wait);
        leave(path.length - 1);
      }
    }
  }
  return [...sorted];
}
