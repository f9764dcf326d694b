import { shiftedDays } from '../commands/schedule';
import { addDays, daysBetween } from '../dates/days';
import { dateShownAs, dueIn, isPast, type Due, type WallTime } from '../dates/zones';
import type { Schedule, Task } from '../rows';
import { endIn } from './hours';

/** The days that a task's bar covers, as its reader's calendar has them. */
export interface Span {
  first: string;
  last: string;
}

/** What a drag or a key takes hold of: the whole bar, or one of its ends. */
export type BarPart = 'bar' | 'start' | 'end';

type Days = Partial<Pick<Schedule, 'start' | 'due'>>;

export function spanOf(task: Due & Pick<Schedule, 'start'>, zone: string): Span | null {
  const last = dueIn(task, zone)?.day ?? task.start;
  return last ? { first: task.start && task.start < last ? task.start : last, last } : null;
}

/** Returns the fields that change when a part of a bar moves by some days. An end never passes the other. */
export function movedBar(task: Task, part: BarPart, days: number, zone: string): Days {
  const span = spanOf(task, zone);
  if (!span || days === 0) return {};
  const { first, last } = span;
  // Without a due date, a bar has no end that could hold its start back.
  if (part === 'bar' || (part === 'start' && !task.due))
    return (task.due ? movedToDay(task, addDays(last, days), zone) : shiftedDays(task, days)) ?? {};
  const room = daysBetween(first, last);
  const steps = part === 'start' ? Math.min(days, room) : Math.max(days, -room);
  if (steps === 0) return {};
  // In the task's own zone, the due date may be the day before the one that is shown.
  if (part === 'start') return { start: [addDays(first, steps), task.due ?? last].sort()[0] };
  const due = dateShownAs(task, addDays(last, steps), zone);
  return { start: [first, due].sort()[0], due };
}

/** Returns the start and the due date of a task that is moved whole, to be due on its reader's `day`. */
export function movedToDay(
  task: Due & Pick<Schedule, 'start'>,
  day: string,
  zone: string,
): Days | null {
  const shown = dueIn(task, zone);
  const moved = shown && shiftedDays(task, daysBetween(shown.day, day));
  if (!moved) return null;
  const due = dateShownAs(task, day, zone);
  return { start: moved.start && moved.start > due ? due : moved.start, due };
}

/** Tells whether a task is planned to begin before the end of one that it waits for. */
export function isTooEarly(waiter: Task, blocker: Task, zone: string): boolean {
  const [beginning, ending] = [beginningOf(waiter, zone), endingOf(blocker, zone)];
  return beginning !== null && ending !== null && isPast(beginning, ending);
}

export function beginningOf(task: Task, zone: string): WallTime | null {
  const due = dueIn(task, zone);
  return task.start && (!due || task.start < due.day) ? { day: task.start, time: '' } : due;
}

/** A task ends when it is due, unless it has a time and a length. */
export function endingOf(task: Task, zone: string): WallTime | null {
  const due = dueIn(task, zone);
  if (!due?.time || !task.duration) return due ?? beginningOf(task, zone);
  const end = endIn(task, task.duration, zone);
  return end.time === '00:00' ? { day: addDays(end.day, -1), time: '24:00' } : end;
}
