// Reads from a device what its pages would show, with the functions that those pages call.

import { entriesBetween } from '../../../client/domain/calendars/entries.ts';
import { weekOf } from '../../../client/domain/calendars/week.ts';
import { addDays, startOfWeek } from '../../../client/domain/dates/days.ts';
import { dueIn, wallAt } from '../../../client/domain/dates/zones.ts';
import { covers } from '../../../client/domain/lists/taskQuery.ts';
import { logbookWindow } from '../../../client/features/logbook/loader.ts';
import { readOptions } from '../../../client/features/views/address.ts';
import { crossProjectWindow } from '../../../client/features/views/windows.ts';
import { selectDueCount } from '../../../client/store/lists/dueCount.ts';
import { selectOccurrences } from '../../../client/store/lists/occurrences.ts';
import { windowContents } from '../../../client/store/lists/taskWindow.ts';
import { selectCopies, selectFilterContext, selectTask } from '../../../client/store/selectors.ts';
import { fieldLines, line, LOGBOOK_DAYS } from '../model/views.js';
import { inboxOf } from '../model/world.js';

export function viewsOn(device) {
  const { state } = device;
  const calendar = selectFilterContext(state);
  const withDay = (task) => line(task.tid, dueIn(task, calendar.zone)?.day);
  return {
    tasks: tasksOn(device),
    today: tasksAt(state, '/today').map(withDay),
    upcoming: tasksAt(state, '/upcoming').map(withDay),
    week: week(state, calendar),
    lengths: lengths(state, calendar),
    logbook: logbook(state, calendar),
    counts: [
      `Today: ${selectDueCount(state)}`,
      ...device.projects
        .filter(({ pending, done }) => pending + done > 0)
        .map(({ name, pending, done }) => `${name}: ${pending} open, ${done} completed`),
    ],
    filters: device.profile.filters.flatMap(({ name, path }) =>
      tasksAt(state, path).map(({ tid }) => line(tid, `in ${name}`)),
    ),
  };
}

/** Gives the fields of each open task under the names that the model has for them. */
function tasksOn({ state, accounts, who, inbox }) {
  const tasks = tasksIn(state, { query: { show: 'open', sort: 'manual', withArchived: true } });
  const nameOf = (uid) => Object.keys(accounts).find((name) => accounts[name].uid === uid) ?? uid;
  return tasks.flatMap((task) => {
    const { pid, section, parent, notes, start, due, priority, reminder } = task;
    return fieldLines(task.tid, {
      pid: pid === inbox ? inboxOf(who) : pid,
      ...{ section, parent, notes, start, due, priority, reminder },
      title: task.descr,
      time: task.dueTime,
      zone: task.dueZone,
      length: task.duration,
      repeat: task.repeat !== null,
      assignee: nameOf(task.assignee),
      labels: task.labels.toSorted(),
      waitsFor: task.blockedBy.filter((tid) => selectTask(state, task.pid, tid)).sort(),
    });
  });
}

function week(state, calendar) {
  const first = startOfWeek(calendar.today, calendar.weekStart);
  const tasks = tasksAt(state, '/upcoming?view=week');
  return entriesBetween(tasks, first, addDays(first, 6), calendar).map(
    ({ task, kind, day, time }) => line(task.tid, kind, day, time),
  );
}

/** Each task is laid out by itself, so that none is crowded out. */
function lengths(state, calendar) {
  const first = startOfWeek(calendar.today, calendar.weekStart);
  return tasksAt(state, '/upcoming?view=week')
    .filter(({ duration, repeat }) => duration && !repeat)
    .flatMap((task) => weekOf([task], first, calendar))
    .flatMap(({ blocks }) => blocks.map(({ entry, day }) => line(entry.task.tid, `covers ${day}`)));
}

function logbook(state, calendar) {
  const completed = tasksIn(state, logbookWindow({}, calendar)).map(({ tid, completedAt }) => ({
    tid,
    doneAt: completedAt,
  }));
  const since = addDays(calendar.today, -LOGBOOK_DAYS);
  return [...completed, ...selectOccurrences(state, '')]
    .filter(({ doneAt }) => doneAt > since)
    .map((entry) => ({ ...entry, day: wallAt(Date.parse(entry.doneAt), calendar.zone).day }))
    .map(({ tid, day, due }) => line(tid, `done on ${day}`, due && `for ${due}`));
}

function tasksAt(state, path) {
  const { pathname, searchParams } = new URL(path, 'http://localhost');
  const [kind, options] = [pathname.slice(1), readOptions(searchParams)];
  return tasksIn(state, crossProjectWindow(kind, options, selectFilterContext(state)));
}

function tasksIn(state, { query }) {
  const copies = Object.values(selectCopies(state)).filter(({ project }) => covers(query, project));
  return windowContents(copies, { query, after: '', size: Infinity }).rows.map(({ task }) => task);
}
