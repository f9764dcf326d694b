import { msg } from '@lingui/core/macro';
import { dueAtWall, lengthUntil, USUAL_LENGTH } from '../../domain/calendars/hours';
import { movedToDay } from '../../domain/calendars/spans';
import { differences, hasDifferences } from '../../domain/commands/changes';
import { dueBuiltOn } from '../../domain/commands/late/shownDue';
import { dueIn, type Due, type WallTime } from '../../domain/dates/zones';
import { newId } from '../../domain/ids';
import { LIMITS } from '../../domain/limits';
import { word } from '../../domain/messages/i18n';
import type { Language } from '../../domain/messages/languages';
import type { Schedule, Task } from '../../domain/rows';
import { submitForm } from '../../store/changes/commands';
import { editTasks, submitForTasks } from '../../store/changes/taskActions';
import type { Thunk } from '../../store/store';

// A drag in the week and its keys end in these actions. For a new time they send the date picker's form.

/** The week moves and stretches tasks by this many minutes. */
export const STEP = 15;

export function placeAt(task: Task, wall: WallTime, zone: string): Thunk {
  return moveTo(task, dueAtWall(task, wall, zone), wall.day, zone);
}

export function placeAllDay(task: Task, day: string, zone: string): Thunk {
  return moveTo(task, { due: day, dueTime: null }, day, zone);
}

/** The length changes by real minutes, since the clock may show the task's end twice. */
export function stretchFrom(task: Task, start: WallTime, zone: string): Thunk {
  const isKept = !hasDifferences(start, dueIn(task, zone) ?? {});
  const duration = (task.duration ?? USUAL_LENGTH) - (isKept ? 0 : lengthUntil(task, start, zone));
  return schedule(task, { duration, ...(!isKept && dueAtWall(task, start, zone)) });
}

export function stretchUntil(task: Task, end: WallTime, zone: string): Thunk {
  return schedule(task, { duration: Math.max(STEP, lengthUntil(task, end, zone)) });
}

/** A task has one time, so an hour of work on a long task is a subtask of it. */
export function setTimeAside(
  { pid, tid: parent, descr }: Task,
  { day, time }: WallTime,
  language: Language,
): Thunk {
  const whole = word(language, msg`Work on ${{ title: descr }}`);
  const title = Array.from(whole).slice(0, LIMITS.titleCharacters).join('');
  const args = { tid: newId(), pid, parent, descr: title, due: day, dueTime: time, duration: 60 };
  return submitForm({ type: 'task/create', args, typed: null, next: null });
}

/** The start goes along. In the task's own zone the due date may be the day before `day`. */
function moveTo(task: Task, fields: Partial<Due>, day: string, zone: string): Thunk {
  const moved = task.start && movedToDay(task, day, zone)?.start;
  // A start that stays, or only gives way to the due date, is left out. A change made elsewhere then survives.
  const start = moved !== task.start && moved && [moved, fields.due].sort()[0];
  const change = { ...fields, ...(start && { start }) };
  // So is a time that stays.
  if (hasDifferences<Due>(task, { ...fields, due: task.due })) return schedule(task, change);
  const days = differences<Partial<Schedule>>(task, change);
  // The task may have got another time since the drag began.
  return editTasks([task.tid], { ...days, shown: dueBuiltOn(task, days) });
}

/** A new time builds on the task as it was lifted, so a day that it has got during the drag stays. */
function schedule({ tid, due, dueTime, dueZone }: Task, change: object): Thunk {
  return submitForTasks('form/schedule', [tid], { ...change, held: { due, dueTime, dueZone } });
}
