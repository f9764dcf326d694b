import { addDays } from '../dates/days';
import type { Calendar } from '../dates/wording';
import { dueIn, type WallTime } from '../dates/zones';
import { compareText } from '../lists/order';
import { occurrencesBetween } from '../repeats/occurrences';
import type { Task } from '../rows';

/** A task at one place in a calendar, as its reader's clock shows it. */
export interface CalendarEntry extends WallTime {
  task: Task;
  /** The date of this occurrence in the task's own zone. */
  due: string | null;
  /**
   * Only the entry on which the task is `due` can be moved or ticked. The others are a `later`
   * occurrence of a repeat, or a day on which the task is `underway` between its start and that date.
   */
  kind: 'due' | 'later' | 'underway';
}

const SERIES_KEPT = 2_000;
/** Working out a series takes about a millisecond, and a calendar needs the same ones at every change. */
const knownSeries = new Map<string, string[]>();

/** Returns the entries of the days from `first` to `last`, in the order of their times. */
export function entriesBetween(
  tasks: Task[],
  first: string,
  last: string,
  { zone, today }: Calendar,
): CalendarEntry[] {
  // A time in another zone can fall up to two days away from the reader's date.
  const [after, before] = [addDays(first, -3), addDays(last, 3)];
  const entries = tasks.flatMap((task) =>
    [task.due, ...laterDates(task, after, before, today)].flatMap(
      (due, index): CalendarEntry | [] => {
        const wall = dueIn(index === 0 ? task : { ...task, due }, zone);
        const isShown =
          wall && wall.day >= (index > 0 && today > first ? today : first) && wall.day <= last;
        return isShown ? { ...wall, task, due, kind: index > 0 ? 'later' : 'due' } : [];
      },
    ),
  );
  entries.sort((a, b) => compareText(a.time, b.time) || compareText(a.kind, b.kind));
  return entries.concat(tasks.flatMap((task) => daysUnderway(task, first, last, zone)));
}

/** A task with a start and no due date is shown on that one day. */
function daysUnderway(task: Task, first: string, last: string, zone: string): CalendarEntry[] {
  if (!task.start || task.completedAt) return [];
  const end = dueIn(task, zone)?.day ?? addDays(task.start, 1);
  const entries: CalendarEntry[] = [];
  for (
    let day = task.start > first ? task.start : first;
    day < end && day <= last;
    day = addDays(day, 1)
  )
    entries.push({ day, time: '', task, due: task.due, kind: 'underway' });
  return entries;
}

/** Keeps the entries that a day has room for. Those that are due go first, since a link leads to the rest of them. */
export function entriesThatFit(entries: CalendarEntry[], room: number): CalendarEntry[] {
  const kept = new Set(entries.toSorted((a, b) => compareText(a.kind, b.kind)).slice(0, room));
  return entries.filter((entry) => kept.has(entry));
}

/** A repeat from completion is shown as if each occurrence were done on time. */
function laterDates(task: Task, after: string, before: string, today: string): string[] {
  const { due, repeat, repeatStart } = task;
  if (!due || !repeat || !repeatStart || task.completedAt) return [];
  const origin = task.repeatFrom === 'due' ? repeatStart : due > today ? due : today;
  const key = [repeat, origin, after, before].join(' ');
  if (knownSeries.size > SERIES_KEPT) knownSeries.clear();
  const dates = knownSeries.get(key) ?? occurrencesBetween(repeat, origin, after, before);
  knownSeries.set(key, dates);
  return dates.filter((day) => day > due && day > origin);
}

export function entriesByDay<Entry extends { day: string }>(
  entries: Entry[],
  days: string[],
): Map<string, Entry[]> {
  const byDay = new Map(days.map((day): [string, Entry[]] => [day, []]));
  for (const entry of entries) byDay.get(entry.day)?.push(entry);
  return byDay;
}
