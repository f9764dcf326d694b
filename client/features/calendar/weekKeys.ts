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

/** Returns what Alt with an arrow does to a task in the week, and the day that it is then on. */
export function nudgeInWeek(
  task: Task,
  tids: string[],
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
  zone: string,
): { action: Thunk; day: string } | undefined {
  const due = dueIn(task, zone);
  if (!due) return undefined;
  const step = key === 'ArrowUp' || key === 'ArrowLeft' ? -1 : 1;

  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const day = addDays(due.day, step);
    // Selected tasks keep their distances, and stay selected for the next press.
    if (tids.length > 1) return { day, action: moveBars(tids, 'bar', step) };
    return { day, action: dropTasks(tids, { day, movesStart: true }) };
  }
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
