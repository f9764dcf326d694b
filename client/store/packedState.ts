import { BARE, UNSCHEDULED } from '../domain/projects';
import type { Task } from '../domain/rows';
import type { State } from './reducer';
import type { TaskTable } from './replica/taskTable';

// A page's state leaves out what most tasks have in common, which is two thirds of its length.

const USUAL: Partial<Task> = {
  ...BARE,
  ...UNSCHEDULED,
  notes: '',
  priority: null,
  labels: [],
  assignee: null,
  parent: null,
  section: null,
  completedAt: null,
  deletedAt: null,
  version: 1,
};

export function packState(state: State): unknown {
  return withTasks(state, (tasks) => tasks.map(unusualIn));
}

export function unpackState(packed: unknown): State {
  return withTasks(packed as State, (tasks, pid) =>
    tasks.map((task) => ({ ...USUAL, ...task, pid })),
  ) as State;
}

function withTasks(state: State, convert: (tasks: TaskTable, pid: string) => unknown): unknown {
  const copies = Object.entries(state.replica.copies).map(([pid, copy]): [string, unknown] => [
    pid,
    { ...copy, tasks: convert(copy.tasks, pid) },
  ]);
  return { ...state, replica: { ...state.replica, copies: Object.fromEntries(copies) } };
}

function unusualIn(task: Task): object {
  const unusual: Record<string, unknown> = {};
  let field: keyof Task;
  for (field in task) {
    const value = task[field];
    const isUsual = Array.isArray(value) ? value.length === 0 : value === USUAL[field];
    if (!isUsual && field !== 'pid') unusual[field] = value;
  }
  return unusual;
}
