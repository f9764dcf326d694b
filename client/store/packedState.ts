import type { Task } from '../domain/rows';
import type { State } from './reducer';
import type { TaskTable } from './replica/taskTable';

// A page's state leaves out the task fields that have their initial value, which would make up two
// thirds of its length.

/** The blank task travels with the state, so that the first bundle needs no table of fields. */
type Packed = State & { blankTask: Task };

/** The server shows the same rows again and again, and a row is never changed in place. */
const packedTasks = new WeakMap<Task, object>();

export function packState(state: State, blankTask: Task): unknown {
  const pack = (task: Task) => {
    let packed = packedTasks.get(task);
    if (!packed) packedTasks.set(task, (packed = differencesFrom(blankTask, task)));
    return packed;
  };
  return { ...withTasks(state, (tasks) => tasks.map(pack)), blankTask };
}

export function unpackState(packed: unknown): State {
  const { blankTask, ...state } = packed as Packed;
  return withTasks(state, (tasks, pid) =>
    tasks.map((task) => ({ ...blankTask, ...task, pid })),
  ) as State;
}

function withTasks(state: State, convert: (tasks: TaskTable, pid: string) => unknown): object {
  const copies = Object.entries(state.replica.copies).map(([pid, copy]): [string, unknown] => [
    pid,
    { ...copy, tasks: convert(copy.tasks, pid) },
  ]);
  return { ...state, replica: { ...state.replica, copies: Object.fromEntries(copies) } };
}

function differencesFrom(blankTask: Task, task: Task): object {
  const differences: Record<string, unknown> = {};
  let field: keyof Task;
  for (field in task) {
    const value = task[field];
    const isBlank = Array.isArray(value) ? value.length === 0 : value === blankTask[field];
    if (!isBlank && field !== 'pid') differences[field] = value;
  }
  return differences;
}
