import { addDays } from '../dates/days';
import type { Calendar } from '../dates/wording';
import { dueIn, type WallTime } from '../dates/zones';
import { compareText } from '../lists/order';
import { occurrencesBetween } from '../repeats/occurrences';
import type { Task } from '../rows';

/** A task at one place in a calendar, as its reader's clock shows it. */
export interface CalendarEntry extends WallTime {
  task: Task;
  /** This is a later occurrence of a repeat, which cannot be moved or ticked yet. */
  isLater: boolean;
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
    [task.due, ...laterDates(task, after, before, today)].flatMap((due, index) => {
      const wall = dueIn(index === 0 ? task : { ...task, due }, zone);
      const isShown =
        wall && wall.day >= (index > 0 && today > first ? today : first) && wall.day <= last;
      return isShown ? { ...wall, task, isLater: index > 0 } : [];
    }),
  );
  return entries.sort(
    (a, b) => compareText(a.time, b.time) || Number(a.isLater) - Number(b.isLater),
  );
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
