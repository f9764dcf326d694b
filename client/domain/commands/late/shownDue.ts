import { addDays, daysBetween } from '../../dates/days';
import { dateShownAs, dueIn, type Due } from '../../dates/zones';
import type { Schedule, Task } from '../../rows';
import { hasDifferences } from '../changes';
import type { Context } from '../effect';
import { ask, type Reading } from '../questions';
import { unseenOn } from './unseen';

// A date is stored in the zone of its time. So a new date alone, or a new time alone, means another
// day once someone else has changed the time or the zone. Such an edit says what it built on.

type Given = Partial<Schedule>;

/** Returns what an edit builds on, if it sets only one of the date and the time. */
export function dueBuiltOn({ due, dueTime, dueZone }: Due, given: Given): Due | undefined {
  const isPartial =
    given.due === undefined ? given.dueTime !== undefined : given.dueTime === undefined;
  return isPartial && given.due !== null ? { due, dueTime, dueZone } : undefined;
}

/** Returns the days that keep an edit on the day which its user meant, if the task is not as `shown`. */
export function* daysAsMeant(
  task: Task,
  given: Given,
  shown: Due | undefined,
  context: Context,
): Reading<Given> {
  if (!shown || given.due === null) return {};
  if (given.dueTime && !shown.due) return yield* dayForFirstTime(task, given);
  if (!hasDifferences(task, shown)) return {};
  const { zone } = yield* ask('profile', false);
  if (given.dueTime !== undefined)
    return dayForTime(task, given, shown, zone, yield* isDayMoved(task, shown, zone, context));
  if (!given.due || (task.dueTime === shown.dueTime && task.dueZone === shown.dueZone)) return {};
  const day = dueIn({ ...shown, due: given.due }, zone)?.day ?? given.due;
  const due = dateShownAs(task, day, zone);
  // In the task's own zone, the due date may be the day before the one that is shown.
  return given.start && given.start > due ? { start: due, due } : { due };
}

/** An undated task got its day only to have a time, so a day that someone has chosen since comes first. */
function* dayForFirstTime(task: Task, given: Given): Reading<Given> {
  const { zone } = yield* ask('profile', false);
  const { due = null, dueTime = null, dueZone = null, start = task.start } = given;
  const theirs = dueIn(task, zone)?.day;
  if (theirs) return { due: dateShownAs({ due, dueTime, dueZone }, theirs, zone) };
  return start && due && start > due ? { due: start } : {};
}

/** A new time stays on the day that its user saw, unless someone has moved the task to another. */
function dayForTime(task: Due, given: Given, shown: Due, zone: string, isMoved: boolean): Given {
  const { due = shown.due, dueTime = null, dueZone = task.dueZone } = given;
  const timed = { due, dueTime, dueZone };
  const [from, to, meant] = [shown, task, timed].map((each) => dueIn(each, zone)?.day);
  // Nor does it bring back a date that was removed.
  if (!from || !to || !meant) return { due: undefined };
  return { due: isMoved ? dateShownAs(timed, addDays(meant, daysBetween(from, to)), zone) : due };
}

/** A new time can change the day in other zones, even in the task's own. So its author's calendar decides. */
function* isDayMoved(task: Task, shown: Due, zone: string, context: Context): Reading<boolean> {
  const last = (yield* unseenOn([task], context))
    .filter(({ previous }) => 'due' in previous || 'dueTime' in previous || 'dueZone' in previous)
    .toSorted((a, b) => a.seq - b.seq)
    .at(-1);
  const theirs = (last && (yield* ask('zoneOf', last.actor))) ?? task.dueZone ?? zone;
  return dueIn(shown, theirs)?.day !== dueIn(task, theirs)?.day;
}
