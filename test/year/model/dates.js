import { addDays, clockAt, daysBetween, instantAt } from './time.js';
import { clockOf, settingsOf } from './world.js';

/** A date without a time is the same day everywhere. One with a time is one instant. */
export function dueFor(scene, { due, time, zone }) {
  const own = settingsOf(scene).zone;
  if (!time || zone === own) return { day: due, time };
  return clockAt(instantAt(due, time, zone), own);
}

export const dayFor = (scene, task) => dueFor(scene, task).day;

/** On one day, times count only if both sides have one. */
export function isPast({ day, time }, clock) {
  return day < clock.day || (day === clock.day && Boolean(time && clock.time) && time < clock.time);
}

export function isOverdue(scene, task) {
  return task.due !== null && isPast(dueFor(scene, task), clockOf(scene));
}

/** Puts a task on a day of the person's calendar. It keeps its time and its zone. */
export function setDay(scene, task, day) {
  const shifted = task.due ? addDays(task.due, daysBetween(dayFor(scene, task), day)) : day;
  const near = [0, -1, 1].map((days) => addDays(shifted, days));
  setDue(task, near.find((due) => dayFor(scene, { ...task, due }) === day) ?? shifted);
}

/** A time is in the zone of who types it, and a task's first time comes with a reminder. */
export function setTime(scene, task, day, time, zone = settingsOf(scene).zone) {
  if (time && !task.time && instantAt(day, time, zone) > scene.now) task.reminders[scene.who] ??= 0;
  Object.assign(task, { time, zone: time && zone });
  setDue(task, day);
}

/** A start after the due date moves that. Any other leaves the deadline alone. */
export function setStart(scene, task, day) {
  if (day && task.due && day > dayFor(scene, task)) setDay(scene, task, day);
  task.start = day;
  setDue(task, task.due);
}

export function removeDate(task) {
  Object.assign(task, { start: null, due: null, time: null, zone: null, repeat: null });
}

/** An earlier due date pulls the start along. */
function setDue(task, due) {
  task.due = due;
  if (due && task.start > due) task.start = due;
}
