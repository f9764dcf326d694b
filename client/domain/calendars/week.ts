import { addDays } from '../dates/days';
import type { Calendar } from '../dates/wording';
import type { Task } from '../rows';
import { DAY_MINUTES } from '../tasks/reminders';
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
  const entries = entriesBetween(tasks, first, last, calendar);
  const timed = [...findEarlierEntries(tasks, first, calendar), ...entries].flatMap((entry) =>
    entry.time ? blocksOf(entry, first, last, calendar.zone) : [],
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

/** Returns the entries before a day that may be long enough to run into it. */
function findEarlierEntries(tasks: Task[], day: string, calendar: Calendar): CalendarEntry[] {
  return tasks.flatMap((task) => {
    if (!task.dueTime || !task.duration) return [];
    // The further day allows for a change of the clocks.
    const reach = Math.ceil(task.duration / DAY_MINUTES) + 1;
    return entriesBetween([task], addDays(day, -reach), addDays(day, -1), calendar);
  });
}
