import type { Task } from '../../domain/rows';
import { taskIn, type TaskTable } from '../replica/taskTable';

/** Returns the held tasks that one waits for, including those in the trash. */
export function blockersIn(tasks: TaskTable, { blockedBy }: Task): Task[] {
  return blockedBy.flatMap((tid) => taskIn(tasks, tid) ?? []);
}

/** Returns the held tasks that wait for one, including those in the trash. */
export function waitersIn(tasks: TaskTable, { tid, waiters }: Task): Task[] {
  return waiters === 0 ? [] : tasks.filter(({ blockedBy }) => blockedBy.includes(tid));
}

export function holdsLinks(tasks: TaskTable, task: Task): boolean {
  return (
    blockersIn(tasks, task).length === task.blockedBy.length &&
    waitersIn(tasks, task).length >= task.waiters
  );
}
