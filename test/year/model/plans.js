// These functions move several dates at once: a task as a whole, or a chain of dependencies.

import { dayFor, dueFor, isPast, setDay } from './dates.js';
import { addDays, clockAt, daysBetween, instantAt, isWeekend, MINUTE } from './time.js';
import { ancestorsOf, familyOf, isOpen, settingsOf } from './world.js';

/** Moves a task to be due on a day of the person's calendar. It keeps its number of days. */
export function moveWhole(scene, task, day) {
  const { start, due } = task;
  const days = due && daysBetween(dayFor(scene, task), day);
  if (start && due) task.start = addDays(start, days);
  setDay(scene, task, day);
}

/** Counts days, or only working days. A day of the weekend then counts as the Monday after it. */
export function countDays(from, to, workdays) {
  if (to < from) return -countDays(to, from, workdays);
  let count = 0;
  for (let day = from; day < to; day = addDays(day, 1)) if (!workdays || !isWeekend(day)) count++;
  return count;
}

export function moveDay(day, count, workdays) {
  if (!workdays) return addDays(day, count);
  const step = count < 0 ? -1 : 1;
  while (isWeekend(day)) day = addDays(day, 1);
  for (let left = Math.abs(count); left > 0; left--) {
    do day = addDays(day, step);
    while (isWeekend(day));
  }
  return day;
}

/** Moves each task that a task has overtaken to the day after its last blocker, and so on down the chain. */
export function pushBack(scene, from, workdays) {
  const { world } = scene;
  const blockersOf = (task) => task.waitsFor.map((tid) => world.tasks[tid]).filter(isOpen);
  const isBehind = (task) => blockersOf(task).some((each) => each === from || isBehind(each));
  const depthOf = (task) => Math.max(0, ...blockersOf(task).map((each) => depthOf(each) + 1));
  const datedBefore = (task) =>
    blockersOf(task).flatMap((each) => (each.due || each.start ? each : datedBefore(each)));

  const pushed = new Set();
  const chain = Object.values(world.tasks).filter((task) => isOpen(task) && isBehind(task));
  for (const task of chain.sort((a, b) => depthOf(a) - depthOf(b))) {
    const beginning = beginningOf(scene, task);
    // People may plan two tasks for one day, but a push does not bring that about.
    const isOvertakenBy = (blocker) =>
      isPast(beginning, endOf(scene, blocker)) ||
      (pushed.has(blocker) && endOf(scene, blocker).day === beginning.day);
    if (!beginning.day || !datedBefore(task).some(isOvertakenBy)) continue;

    const ends = datedBefore(task).map((blocker) => endOf(scene, blocker).day);
    const count = countDays(beginning.day, addDays(ends.sort().at(-1), 1), workdays);
    for (const each of familyOf(world, task).filter(isOpen)) {
      pushTask(scene, each, count, workdays);
      pushed.add(each);
    }
  }
}

/** The date in a task's own zone must not pull its start back onto its blocker, so that date gives way. */
function pushTask(scene, task, count, workdays) {
  const start = task.start && moveDay(task.start, count, workdays);
  task.start = start;
  if (!task.due) return;
  const day = moveDay(dayFor(scene, task), count, workdays);
  setDay(scene, task, day);
  if (task.start === start || start > day) return;
  setDay(scene, task, moveDay(start, 1, workdays));
  task.start = start;
}

/** The model pushes only where no subtask of a waiting task has links of its own, and nothing repeats. */
export function hasPlainChains(world, pid) {
  const open = Object.values(world.tasks).filter((task) => task.pid === pid && isOpen(task));
  const waits = (task) => task.waitsFor.length > 0;
  const isLinked = (task) => waits(task) || open.some((each) => each.waitsFor.includes(task.tid));
  return open.every((task) => {
    const goesAlong = ancestorsOf(world, task).some(waits);
    const isInRepeat = [task, ...ancestorsOf(world, task)].some(({ repeat }) => repeat);
    return !(goesAlong && isLinked(task)) && !(isInRepeat && (goesAlong || waits(task)));
  });
}

function beginningOf(scene, task) {
  const due = dueFor(scene, task);
  return !due.day || task.start < due.day ? { day: task.start, time: null } : due;
}

/** A task with a time and a length ends after that length. Midnight belongs to the day before. */
export function endOf(scene, task) {
  if (!task.time || !task.length) return task.due ? dueFor(scene, task) : beginningOf(scene, task);
  const end = instantAt(task.due, task.time, task.zone) + task.length * MINUTE;
  const { day, time } = clockAt(end, settingsOf(scene).zone);
  return time === '00:00' ? { day: addDays(day, -1), time: '24:00' } : { day, time };
}
