import { nextByDue } from '../../client/domain/commands/schedule';
import { wallAt } from '../../client/domain/dates/zones';
import { taskPath } from '../../client/domain/paths';
import { repeatEngine } from '../../client/domain/repeats/occurrences';
import type { Task } from '../../client/domain/rows';
import { DAY_MINUTES } from '../../client/domain/tasks/reminders';
import { inPieces } from '../base/timeSlice';
import { written } from './components';
import { runsOf } from './series';
import {
  CALENDAR_END,
  calendarStart,
  dueAt,
  moment,
  present,
  property,
  recurrence,
  text,
} from './writeProperties';

/**
 * Writes the tasks as events, because most calendar apps do not show to-dos. `url` is the app's
 * address.
 */
export async function* calendarFeedOf(
  tasks: Task[],
  zone: string,
  url: string,
): AsyncGenerator<string> {
  await repeatEngine.load();
  yield calendarStart(
    'Lockstep',
    tasks.flatMap(({ dueZone }) => dueZone ?? []),
  );
  yield* inPieces(eventsOfAll(tasks, zone, url));
  yield CALENDAR_END;
}

function* eventsOfAll(tasks: Task[], zone: string, url: string): Generator<string> {
  for (const task of tasks) yield* eventsOf(task, zone, url);
}

function* eventsOf(task: Task, zone: string, url: string): Generator<string> {
  const { pid, tid, descr, notes, dueZone, updatedAt, version } = task;
  const next = task.repeat ? nextByDue(task, wallAt(Date.now(), dueZone ?? zone)) : null;
  for (const { day, rule } of runsOf(task, next)) {
    const lines = present(
      text('uid', `${tid}${day === task.due ? '' : `-${day}`}@lockstep`),
      moment('dtstamp', updatedAt),
      `SEQUENCE:${version}`,
      dueAt('dtstart', day, task),
      `DURATION:${lengthOf(task)}`,
      rule && recurrence(rule, task),
      text('summary', descr),
      notes && text('description', notes),
      property('url', {}, 'uri', url + taskPath(pid, tid)),
      text('transp', 'TRANSPARENT'),
    );
    yield written({ name: 'VEVENT', lines, children: [] });
  }
}

/** iCalendar allows an event without a time only whole days. */
function lengthOf({ dueTime, duration }: Task): string {
  return dueTime ? `PT${duration ?? 30}M` : `P${Math.ceil((duration ?? 1) / DAY_MINUTES)}D`;
}
