import { tasksBehind } from '../commands/dependencies';
import { addDays, daysBetween } from '../dates/days';
import { listOf } from '../lists/lists';
import type { Task } from '../rows';
import { spanOf } from './spans';

/**
 * Returns the days by which open tasks must move, so that none begins before a task that it waits for
 * is due. A moved task begins on the day after that. With `from`, only what waits for that task moves.
 */
export function delaysAmong(
  tasks: readonly Task[],
  zone: string,
  from?: string,
): Map<Task, number> {
  const linked = tasks.filter(
    (task) => (task.waiters > 0 || task.blockedBy.length > 0) && listOf(task) === 'open',
  );
  const movable = from === undefined ? undefined : tasksBehind(from, linked);
  const pushedTo = new Map<string, string>();
  const lastDays = new Map<string, string>();
  const delays = new Map<Task, number>();
  for (const task of blockersFirst(linked)) {
    const span = spanOf(task, zone);
    if (!span) continue;
    const latest =
      task.blockedBy
        .map((tid) => lastDays.get(tid) ?? '')
        .sort()
        .at(-1) ?? '';
    // A user may plan two tasks for one day, but a push must not bring that about.
    const isOvertaken =
      span.first < latest || task.blockedBy.some((tid) => pushedTo.get(tid) === span.first);
    const days =
      isOvertaken && (movable?.has(task.tid) ?? true) ? daysBetween(span.first, latest) + 1 : 0;
    if (days > 0) delays.set(task, days);
    lastDays.set(task.tid, addDays(span.last, days));
    if (days > 0) pushedTo.set(task.tid, addDays(span.last, days));
  }
  return delays;
}

function blockersFirst(tasks: Task[]): Task[] {
  const waiters = new Map(tasks.map(({ tid }): [string, Task[]] => [tid, []]));
  const unmet = new Map<Task, number>();
  for (const task of tasks) {
    const blockers = task.blockedBy.filter((tid) => waiters.get(tid)?.push(task));
    unmet.set(task, blockers.length);
  }
  // An array's loop also visits what is added to it on the way.
  const ordered = tasks.filter((task) => unmet.get(task) === 0);
  for (const { tid } of ordered) {
    for (const waiter of waiters.get(tid) ?? []) {
      unmet.set(waiter, (unmet.get(waiter) ?? 0) - 1);
      if (unmet.get(waiter) === 0) ordered.push(waiter);
    }
  }
  return ordered;
}
