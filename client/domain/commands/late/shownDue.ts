import { dateShownAs, dueIn, type Due } from '../../dates/zones';
import type { Schedule } from '../../rows';
import { ask, type Reading } from '../questions';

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
export function* daysAsMeant(task: Due, given: Given, shown: Due | undefined): Reading<Given> {
  if (!shown || !dueBuiltOn(task, given)) return {};
  if (task.dueTime === shown.dueTime && task.dueZone === shown.dueZone) return {};
  if (!given.due) {
    const isDayOff = task.dueZone && shown.due && dueIn(shown, task.dueZone)?.day !== shown.due;
    return isDayOff ? { due: shown.due } : {};
  }
  const { zone } = yield* ask('profile', false);
  const day = dueIn({ ...shown, due: given.due }, zone)?.day ?? given.due;
  const due = dateShownAs(task, day, zone);
  // In the task's own zone, the due date may be the day before the one that is shown.
  return given.start && given.start > due ? { start: due, due } : { due };
}
