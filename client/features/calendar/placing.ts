import { dueAtWall, minutesFrom } from '../../domain/calendars/hours';
import { dueIn, type WallTime } from '../../domain/dates/zones';
import type { Task } from '../../domain/rows';
import { submitForTasks } from '../../store/changes/taskActions';
import type { Thunk } from '../../store/store';

// A drag in the week and its keys end in these actions. They send the date picker's form.

/** The week moves and stretches tasks by this many minutes. */
export const STEP = 15;

export function placeAt(task: Task, wall: WallTime, zone: string): Thunk {
  return schedule(task, dueAtWall(task, wall, zone));
}

export function placeAllDay(task: Task, day: string): Thunk {
  return schedule(task, { due: day, dueTime: null });
}

export function stretch(task: Task, start: WallTime, end: WallTime, zone: string): Thunk {
  const duration = Math.max(STEP, minutesFrom(start, end, zone));
  const isStartKept = dueIn(task, zone)?.time === start.time;
  return schedule(task, { duration, ...(!isStartKept && dueAtWall(task, start, zone)) });
}

function schedule({ tid }: Task, change: object): Thunk {
  return submitForTasks('form/schedule', [tid], change);
}
