import { closestWith, readData, selectorFor } from '../../dom/dataAttributes';
import { endIn, endOf, lengthUntil, USUAL_LENGTH, wallOf } from '../../domain/calendars/hours';
import { daysBetween } from '../../domain/dates/days';
import { formatTime, weekdayName, type Calendar } from '../../domain/dates/wording';
import { dueIn, minutesOf, type WallTime } from '../../domain/dates/zones';
import type { Task } from '../../domain/rows';
import { DAY_MINUTES } from '../../domain/tasks/reminders';
import { dropTasks } from '../../store/changes/drops';
import { selectCalendar, selectTask } from '../../store/selectors';
import type { AppStore, Thunk } from '../../store/store';
import type { Target } from '../drag/dropZones';
import type { Aim, Surface } from '../drag/surfaces';
import { placeAllDay, placeAt, setTimeAside, STEP, stretchFrom, stretchUntil } from './placing';

/** Aims a drag in the week: a task goes to a time or a whole day, and its edges change its length. */
export function weekSurface(store: AppStore): Surface {
  return ({ source, handle, tid, tids, pointer: first }, week) => {
    const task = selectTask(store.getState(), undefined, tid);
    const calendar = selectCalendar(store.getState());
    const underway = selectTask(
      store.getState(),
      undefined,
      readData(source, 'data-draggable') ?? '',
    );
    if (underway) return aimAtWorkingTime(underway, calendar);
    const due = task && dueIn(task, calendar.zone);
    if (!task || !due) return () => null;

    const { zone } = calendar;
    const length = task.duration ?? USUAL_LENGTH;
    const home = week.querySelector<HTMLElement>(selectorFor('data-hours', due.day));
    const from = minutesOf(due.time);
    // The task keeps the spot by which it was taken under the pointer.
    const grip = home && due.time ? minuteAt(home, first.y - first.dy) - from : STEP / 2;

    if (handle && home) {
      const until = minuteOf(home, endIn(task, length, zone));
      const latest = minuteOf(home, endIn(task, length - STEP, zone));
      return ({ y }) => {
        const minute = minuteAfter(home, snapped(minuteAt(home, y), home, DAY_MINUTES), 0, zone);
        if (handle === 'end')
          return timed(calendar, home, from, Math.max(minute, from + STEP), (_, stop) =>
            stretchUntil(task, stop, zone),
          );
        const fits = lengthUntil(task, wallOf(due.day, minute), zone) <= length - STEP;
        return timed(calendar, home, fits ? minute : latest, until, (start) =>
          stretchFrom(task, start, zone),
        );
      };
    }

    return ({ x, y }) => {
      const zoneAt = document
        .elementFromPoint(x, y)
        ?.closest<HTMLElement>(`${selectorFor('data-hours')}, ${selectorFor('data-all-day')}`);
      const hours = readData(zoneAt, 'data-hours');
      const allDay = readData(zoneAt, 'data-all-day');
      if (!zoneAt) return undefined;
      // Several tasks keep their times, and only change their day.
      if (tids.length > 1)
        return {
          element: zoneAt,
          edge: 'inside',
          action: dropTasks(tids, { day: hours ?? allDay ?? '', movesStart: true }),
        };
      if (allDay)
        return { element: zoneAt, edge: 'inside', action: placeAllDay(task, allDay, zone) };
      const top = snapped(minuteAt(zoneAt, y) - grip, zoneAt, DAY_MINUTES - STEP);
      return lasting(calendar, zoneAt, top, length, (start) => placeAt(task, start, zone));
    };
  };
}

function aimAtWorkingTime(task: Task, calendar: Calendar): Aim {
  return ({ x, y }) => {
    const column = closestWith(document.elementFromPoint(x, y), 'data-hours');
    if (!column) return null;
    const top = snapped(minuteAt(column, y) - STEP / 2, column, DAY_MINUTES - STEP);
    return lasting(calendar, column, top, 60, (start) =>
      setTimeAside(task, start, calendar.language),
    );
  };
}

/** Aims at the hours that a task would cover, which a change of the clocks may shift or stretch. */
function lasting(
  calendar: Calendar,
  column: HTMLElement,
  top: number,
  length: number,
  act: (start: WallTime) => Thunk,
): Target {
  const after = (minutes: number) => minuteAfter(column, top, minutes, calendar.zone);
  return timed(calendar, column, after(0), after(length), act);
}

/** Returns the minute of a column that the clock shows some real minutes after another. */
function minuteAfter(column: HTMLElement, minute: number, minutes: number, zone: string): number {
  return minuteOf(
    column,
    endOf(wallOf(readData(column, 'data-hours') ?? '', minute), minutes, zone),
  );
}

function minuteOf(column: HTMLElement, { day, time }: WallTime): number {
  return minutesOf(time) + daysBetween(readData(column, 'data-hours') ?? '', day) * DAY_MINUTES;
}

function timed(
  calendar: Calendar,
  column: HTMLElement,
  top: number,
  bottom: number,
  act: (start: WallTime, end: WallTime) => Thunk,
): Target {
  const day = readData(column, 'data-hours') ?? '';
  const [start, stop] = [wallOf(day, top), wallOf(day, bottom)];
  const { x, width } = column.getBoundingClientRect();
  const y = yAt(column, top);
  return {
    box: { x, y, width, height: yAt(column, Math.min(bottom, DAY_MINUTES)) - y },
    label: `${weekdayName(day, calendar.language, 'short')} ${formatTime(start.time, calendar)} – ${formatTime(stop.time, calendar)}`,
    action: act(start, stop),
  };
}

function firstMinuteOf(column: HTMLElement): number {
  return Number(readData(column.parentElement, 'data-hour')) * 60;
}

function minuteAt(column: HTMLElement, y: number): number {
  const [{ top, height }, first] = [column.getBoundingClientRect(), firstMinuteOf(column)];
  return first + ((y - top) / height) * (DAY_MINUTES - first);
}

function yAt(column: HTMLElement, minute: number): number {
  const [{ top, height }, first] = [column.getBoundingClientRect(), firstMinuteOf(column)];
  return top + ((minute - first) / (DAY_MINUTES - first)) * height;
}

function snapped(minute: number, column: HTMLElement, latest: number): number {
  return Math.min(Math.max(Math.round(minute / STEP) * STEP, firstMinuteOf(column)), latest);
}
