import type { Task } from '../domain/rows';
import { packTask, unpackTask } from '../domain/sync/packedTasks';
import type { State } from './reducer';
import type { TaskTable } from './replica/taskTable';

/** The blank task travels with the state, so that the first bundle needs no table of fields. */
type Packed = State & { blankTask: Task };

export function packState(state: State, blankTask: Task): unknown {
  return {
    ...withTasks(state, (tasks) => tasks.map((task) => packTask(task, blankTask))),
    blankTask,
  };
}

export function unpackState(packed: unknown): State {
  const { blankTask, ...state } = packed as Packed;
  return withTasks(state, (tasks, pid) =>
    tasks.map((task) => unpackTask(task, blankTask, pid)),
  ) as State;
}

function withTasks(state: State, convert: (tasks: TaskTable, pid: string) => unknown): object {
  const copies = Object.entries(state.replica.copies).map(([pid, copy]): [string, unknown] => [
    pid,
    { ...copy, tasks: convert(copy.tasks, pid) },
  ]);
  return { ...state, replica: { ...state.replica, copies: Object.fromEntries(copies) } };
}
