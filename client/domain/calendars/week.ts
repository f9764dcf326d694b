import { addDays } from '../dates/days';
import type { Calendar } from '../dates/wording';
import type { Task } from '../rows';
import { blocksOf, inLanes, type Block } from './blocks';
import { entriesBetween, entriesByDay, entriesThatFit, type CalendarEntry } from './entries';

export interface WeekDay {
  day: string;
  allDay: CalendarEntry[];
  blocks: Block[];
  /** Counts the tasks of the day that found no room. */
  hidden: number;
}

const ALL_DAY_SHOWN = 6;

/** Lays out the seven days from `first`. However many tasks there are, only a bounded number is shown. */
export function weekOf(tasks: Task[], first: string, calendar: Calendar): WeekDay[] {
  const days = [0, 1, 2, 3, 4, 5, 6].map((offset) => addDays(first, offset));
  const last = addDays(first, 6);
  const entries = entriesBetween(tasks, addDays(first, -1), last, calendar);
  const timed = entries.flatMap((entry) =>
    entry.time ? blocksOf(entry, last, calendar.zone) : [],
  );
  const blocksByDay = entriesByDay(timed, days);

  return Array.from(entriesByDay(entries, days), ([day, own]) => {
    const allDay = entriesThatFit(
      own.filter(({ time }) => !time),
      ALL_DAY_SHOWN,
    );
    const blocks = inLanes(blocksByDay.get(day) ?? []);
    const shown = new Set([...allDay, ...blocks.map(({ entry }) => entry)]);
    return {
      day,
      allDay,
      blocks,
      hidden: own.filter((each) => each.kind === 'due' && !shown.has(each)).length,
    };
  });
}
