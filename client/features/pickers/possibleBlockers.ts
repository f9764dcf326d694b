import { tasksBehind } from '../../domain/commands/dependencies';
import { listOf } from '../../domain/lists/lists';
import { byTaskOrder } from '../../domain/lists/order';
import type { Task } from '../../domain/rows';
import type { TaskTable } from '../../store/replica/taskTable';

/** Returns the open tasks that one could wait for without making a circle, in the project's order. */
export function possibleBlockers(tasks: TaskTable, tid = ''): Task[] {
  const behind = tasksBehind(tid, tasks).add(tid);
  return tasks.filter((task) => listOf(task) === 'open' && !behind.has(task.tid)).sort(byTaskOrder);
}
