import { nextDue } from './repeats.js';
import { ancestorsOf, familyOf, isLive, newTask, topmostOf } from './world.js';

export function addTask({ world }, fields) {
  const task = newTask(fields);
  world.tasks[task.tid] = task;
  joinParent(world, task);
  return task;
}

/** Each is completed at a moment of its own, unless it has gone along with an earlier one. */
export function completeAll(scene, tasks) {
  for (const [index, task] of tasks.entries()) {
    const isDone = ancestorsOf(scene.world, task).some((each) =>
      tasks.slice(0, index).includes(each),
    );
    if (!isDone) complete({ ...scene, now: scene.now + index }, task);
  }
}

/** Completing a task completes its subtasks. A repeat goes on to its next round, and unticks them. */
function complete(scene, task) {
  const { world, now } = scene;
  if (task.doneAt) return;
  const next = task.repeat && nextDue(scene, task);
  if (next) {
    task.rounds.push({ due: task.due, doneAt: now, pid: task.pid });
    task.due = next;
    for (const each of familyOf(world, task)) each.doneAt = null;
  } else for (const each of familyOf(world, task)) each.doneAt ??= now;
}

/** Reopening a task reopens the tasks above it, and the subtasks that were completed with it. */
export function reopen({ world }, task) {
  const { doneAt } = task;
  for (const each of familyOf(world, task)) if (each.doneAt === doneAt) each.doneAt = null;
  joinParent(world, task);
}

export function trash({ world, now }, tasks) {
  for (const task of topmostOf(world, tasks))
    for (const each of familyOf(world, task))
      Object.assign(each, { deletedAt: now, deletedWith: task.tid });
}

export function restore({ world }, task) {
  for (const each of Object.values(world.tasks))
    if (each.deletedWith === task.tid) Object.assign(each, { deletedAt: null, deletedWith: null });
  joinParent(world, task);
}

/** Moves tasks with their subtasks. Those in the trash stay behind. */
export function move({ world }, tasks, { pid, section = null, parent = null }) {
  const tops = topmostOf(world, tasks);
  const leaving = tops.flatMap((task) => familyOf(world, task)).filter((task) => task.pid !== pid);
  for (const task of leaving) {
    Object.assign(task, { pid, formerAssignees: [] });
    if (!world.projects[pid].roles[task.assignee]) task.assignee = null;
  }
  for (const task of Object.values(world.tasks)) {
    const isBeside = (tid) => world.tasks[tid].pid === task.pid;
    task.waitsFor = task.waitsFor.filter(isBeside);
    if (!isLive(task) && task.parent && !isBeside(task.parent)) task.parent = null;
  }
  for (const task of tops) {
    Object.assign(task, { section, parent });
    joinParent(world, task);
  }
}

/** A drop on a board changes no parent. A subtask takes its whole family to the other column. */
export function putInColumn({ world }, task, section) {
  const top = ancestorsOf(world, task).at(-1) ?? task;
  for (const each of familyOf(world, top)) each.section = section;
}

/** Tells whether a task waits for another, however indirectly. */
export function waitsFor(world, task, other) {
  return task === other || task.waitsFor.some((tid) => waitsFor(world, world.tasks[tid], other));
}

/** A subtask is in its parent's section, and no open task is under a completed one. */
function joinParent(world, task) {
  const ancestors = ancestorsOf(world, task);
  for (const each of familyOf(world, task)) each.section = (ancestors[0] ?? task).section;
  if (!task.doneAt) for (const each of ancestors) each.doneAt = null;
}
