// Each view is a list of lines, in no particular order. A line names its task as `#17`.

import { dayFor, dueFor } from './dates.js';
import { findTasks } from './filters.js';
import { endOf } from './plans.js';
import { isLaterRound } from './repeats.js';
import { addDays, clockAt, DAY, weekAround } from './time.js';
import {
  activeTasksOf,
  ancestorsOf,
  isLive,
  isOpen,
  mayEdit,
  projectsOf,
  settingsOf,
  tasksOf,
  todayOf,
} from './world.js';

/** The logbook is compared this far back, which is well within its first page. */
export const LOGBOOK_DAYS = 14;

export const line = (tid, ...facts) => [`#${tid}`, ...facts.filter(Boolean)].join(' ');

/** Writes a line for each field that is set, so that a difference names its field. */
export function fieldLines(tid, fields) {
  return Object.entries(fields)
    .filter(([, value]) => value !== null && value !== false && value.length !== 0)
    .map(([name, value]) => line(tid, `${name}: ${JSON.stringify(value)}`));
}

export function viewsOf(scene) {
  const week = weekAround(todayOf(scene), settingsOf(scene).weekStart);
  return {
    tasks: tasksOf(scene)
      .filter(isOpen)
      .flatMap((task) => fieldLines(task.tid, fieldsOf(scene, task))),
    today: today(scene).map((task) => line(task.tid, dayFor(scene, task))),
    upcoming: upcoming(scene).map((task) => line(task.tid, dayFor(scene, task))),
    week: week
      .flatMap((day) => calendarOn(scene, day))
      .map(({ tid, kind, day, time }) => line(tid, kind, day, time)),
    lengths: week.flatMap((day) =>
      covering(scene, day).map(({ tid }) => line(tid, `covers ${day}`)),
    ),
    logbook: logbook(scene),
    counts: counts(scene),
    filters: Object.entries(settingsOf(scene).filters).flatMap(([name, filter]) =>
      findTasks(scene, filter).map(({ tid }) => line(tid, `in ${name}`)),
    ),
  };
}

/** Today holds what is due, is overdue or has started. */
export function today(scene) {
  const hasCome = (day) => day <= todayOf(scene);
  return activeTasksOf(scene).filter((task) => hasCome(dayFor(scene, task)) || hasCome(task.start));
}

export function upcoming(scene) {
  return activeTasksOf(scene).filter((task) => dayFor(scene, task) > todayOf(scene));
}

/** A calendar shows a task when it is due, while it is underway, and on its later rounds. */
export function calendarOn(scene, day) {
  return activeTasksOf(scene).flatMap((task) => {
    const { tid, start, due, repeat } = task;
    if (dayFor(scene, task) === day) return { tid, kind: 'due', ...dueFor(scene, task) };
    if (start === day && !due) return { tid, kind: 'underway', day };
    if (start <= day && day < dayFor(scene, task)) return { tid, kind: 'underway', day };
    if (!repeat || day < todayOf(scene)) return [];
    return [-2, -1, 0, 1, 2]
      .map((days) => addDays(day, days))
      .filter((date) => isLaterRound(scene, task, date))
      .map((date) => ({ tid, kind: 'later', ...dueFor(scene, { ...task, due: date }) }))
      .filter((round) => round.day === day);
  });
}

/** A task with a time and a length is in the hours of each day that it runs into. */
function covering(scene, day) {
  return activeTasksOf(scene)
    .filter(({ time, length }) => time && length)
    .filter((task) => dayFor(scene, task) <= day && day <= endOf(scene, task).day);
}

/** The trash is for those who may edit a project. It hides a subtask while its parent is there too. */
export function trash(scene) {
  return Object.values(scene.world.tasks).filter(
    (task) =>
      isRecentlyDeleted(scene, task) &&
      mayEdit(scene, task.pid) &&
      ancestorsOf(scene.world, task).every(isLive),
  );
}

export const isRecentlyDeleted = ({ now }, { deletedAt }) => deletedAt > now - 30 * DAY;

/** Like the history, the logbook leaves out what happened in projects that one may not see. */
function logbook(scene) {
  const since = Date.parse(addDays(todayOf(scene), -LOGBOOK_DAYS));
  return tasksOf(scene).flatMap(({ tid, pid, doneAt, rounds }) =>
    [...rounds, ...(doneAt ? [{ doneAt, pid }] : [])]
      .filter(
        (entry) => scene.who in scene.world.projects[entry.pid].roles && entry.doneAt >= since,
      )
      .map((entry) => ({ ...entry, day: clockAt(entry.doneAt, settingsOf(scene).zone).day }))
      .map(({ day, due }) => line(tid, `done on ${day}`, due && `for ${due}`)),
  );
}

function counts(scene) {
  const ofProjects = projectsOf(scene).flatMap(({ pid, name }) => {
    const all = tasksOf(scene).filter((task) => task.pid === pid);
    const open = all.filter(isOpen).length;
    return all.length > 0 ? `${name}: ${open} open, ${all.length - open} completed` : [];
  });
  return [`Today: ${today(scene).length}`, ...ofProjects];
}

function fieldsOf({ world, who }, task) {
  const { tid, rounds, reminders, formerAssignees, doneAt, deletedAt, deletedWith, ...fields } =
    task;
  return {
    ...fields,
    repeat: task.repeat !== null,
    labels: task.labels.toSorted(),
    waitsFor: task.waitsFor.filter((each) => !world.tasks[each].deletedAt).sort(),
    reminder: reminders[who] ?? null,
  };
}
