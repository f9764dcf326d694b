import type { Task } from '../rows';

// Most fields of a task are as in a blank one, and would make up two thirds of its length. So a page, a
// pull and the device's storage leave those out, and the project's id too.

export type PackedTask = Partial<Task>;

/** The server sends the same rows again and again, and a row is never changed in place. */
const known = new WeakMap<Task, PackedTask>();

export function packTask(task: Task, blankTask: Task): PackedTask {
  let packed = known.get(task);
  if (!packed) known.set(task, (packed = differencesFrom(blankTask, task)));
  return packed;
}

export function unpackTask(packed: PackedTask, blankTask: Task, pid: string): Task {
  return { ...blankTask, ...packed, pid };
}

function differencesFrom(blankTask: Task, task: Task): PackedTask {
  const differences: Record<string, unknown> = {};
  let field: keyof Task;
  for (field in task) {
    const value = task[field];
    const isBlank = Array.isArray(value) ? value.length === 0 : value === blankTask[field];
    if (!isBlank && field !== 'pid') differences[field] = value;
  }
  return differences;
}
