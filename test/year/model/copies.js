// `idOf` gives the id of the copy of a task or a section. The product may choose those as it likes.

import { dayFor, setDay } from './dates.js';
import { countDays, moveDay } from './plans.js';
import { addProject } from './projects.js';
import { shiftRepeat } from './repeats.js';
import { addTask } from './tasks.js';
import { daysBetween } from './time.js';
import { familyOf, isLive, tasksOf } from './world.js';

/** Makes an open copy of a task and its subtasks. Nothing else waits for the copy. */
export function duplicateTask(scene, original, idOf) {
  const family = familyOf(scene.world, original);
  const copyOf = (tid) => (family.some((each) => each.tid === tid) ? idOf(tid) : tid);
  for (const task of family) addTask(scene, afresh(copied(task, copyOf)));
}

/** A copy of a project is its maker's alone. Its completed tasks are nobody's deed. */
export function duplicateProject(scene, { pid, id, name }, idOf) {
  const { world, who } = scene;
  addProject(scene, { pid: id, name });
  for (const [sid, title] of Object.entries(world.projects[pid].sections))
    world.projects[id].sections[idOf(sid)] = title;

  const originals = tasksOf(scene).filter((task) => task.pid === pid);
  return originals.map(
    (task) =>
      (world.tasks[idOf(task.tid)] = {
        ...copied(task, idOf),
        pid: id,
        section: task.section && idOf(task.section),
        waitsFor: task.waitsFor.filter((tid) => isLive(world.tasks[tid])).map(idOf),
        assignee: task.assignee === who ? who : null,
        doneAt: task.doneAt && LONG_AGO,
      }),
  );
}

const LONG_AGO = 1;

/** In a template all is fresh, and all dates shift so that the earliest falls on the person's `day`. */
export function useAsTemplate(scene, { day, workdays, ...step }, idOf) {
  const tasks = duplicateProject(scene, step, idOf).map(afresh);
  for (const task of tasks)
    if (task.repeat?.times) task.due = [task.due, task.repeat.first].sort()[0];

  const [earliest] = tasks
    .flatMap((task) => [task.start, dayFor(scene, task)].filter(Boolean))
    .sort();
  if (!earliest || (earliest === day && !workdays)) return;
  const count = countDays(earliest, day, workdays);
  for (const task of tasks) {
    const { due } = task;
    task.start &&= moveDay(task.start, count, workdays);
    if (due) setDay(scene, task, moveDay(dayFor(scene, task), count, workdays));
    if (task.repeat) shiftRepeat(task, daysBetween(due, task.due));
  }
}

function copied(task, idOf) {
  return {
    ...structuredClone(task),
    tid: idOf(task.tid),
    parent: task.parent && idOf(task.parent),
    waitsFor: task.waitsFor.map(idOf),
    formerAssignees: [],
    reminders: {},
    rounds: [],
  };
}

function afresh(task) {
  return Object.assign(task, { doneAt: null, notes: task.notes.replaceAll('[x]', '[ ]') });
}
