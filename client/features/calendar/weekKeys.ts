import { endOf, USUAL_LENGTH, wallOf } from '../../domain/calendars/hours';
import { addDays } from '../../domain/dates/days';
import { dueIn, minutesOf, type WallTime } from '../../domain/dates/zones';
import type { Task } from '../../domain/rows';
import { dropTasks } from '../../store/changes/drops';
import { editTasks } from '../../store/changes/taskActions';
import type { Thunk } from '../../store/store';
import { moveBars } from '../timeline/moving';
import { placeAt, STEP } from './placing';

/** An all-day task that is moved down into the hours starts here. */
const MORNING = '09:00';

/** What a key does to a task in a calendar, and the day that the task is then on. */
interface Nudge {
  action: Thunk;
  day: string;
}

/** Moves a task by some days, together with the others of `tids`. */
export function nudgeByDays(
  task: Task,
  tids: string[],
  days: number,
  zone: string,
): Nudge | undefined {
  const due = dueIn(task, zone);
  if (!due) return undefined;
  const day = addDays(due.day, days);
  // Selected tasks keep their distances, and stay selected for the next press.
  if (tids.length > 1) return { day, action: moveBars(tids, 'bar', days) };
  return { day, action: dropTasks(tids, { day, movesStart: true }) };
}

/** Returns what Alt with an arrow does to a task in the week. */
export function nudgeInWeek(
  task: Task,
  tids: string[],
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
  zone: string,
): Nudge | undefined {
  const due = dueIn(task, zone);
  if (!due) return undefined;
  const step = key === 'ArrowUp' || key === 'ArrowLeft' ? -1 : 1;

  if (key === 'ArrowLeft' || key === 'ArrowRight') return nudgeByDays(task, tids, step, zone);
  if (!due.time)
    return step > 0
      ? { day: due.day, action: placeAt(task, { ...due, time: MORNING }, zone) }
      : undefined;
  if (shiftKey) {
    const length = task.duration ?? USUAL_LENGTH;
    const duration = Math.max(Math.min(STEP, length), length + step * STEP);
    return { day: due.day, action: editTasks([task.tid], { duration }) };
  }
  const next = ({ day, time }: WallTime) => wallOf(day, minutesOf(time) + step * STEP);
  let wall = next(due);
  // A skipped time falls after the gap, where a task that is moved up would get later.
  while (endOf(wall, 0, zone).time !== wall.time) wall = next(wall);
  return { day: wall.day, action: placeAt(task, wall, zone) };
}
