import { hash } from 'node:crypto';
import { isZone } from '../../client/domain/dates/zones';
import { sortOrderOf } from '../../client/domain/lists/sortOrder';
import type { Task } from '../../client/domain/rows';
import { nameOf, written, type Component } from '../icalendar/components';
import { parameterOf, readProperty } from '../icalendar/readProperties';
import { remainingRule } from '../icalendar/series';
import { zoneDefinition } from '../icalendar/timeZones';
import {
  CALENDAR_HEADING,
  dueAt,
  moment,
  present,
  recurrence,
  text,
} from '../icalendar/writeProperties';
import { alarmOf, ownUidOf, plainFieldsOf } from '../icalendar/writeTodo';
import type { CalendarFile } from '../queries/tasks/calendarFiles';
import { digestOf, keptOf, REVISION, type Field, type Kept } from './kept';

/** Holds a task as one user's clients get it. */
export interface Served {
  calendar: Component;
  todo: Component;
  text: string;
  etag: string;
}

export const CALENDAR_TYPE = 'text/calendar; charset=utf-8; component=VTODO';

export function todoUidOf({ todoUid, task }: CalendarFile): string {
  return todoUid ?? ownUidOf(task.tid);
}

/**
 * The result rests only on the task's own row and on what clients wrote, never on the clock or the
 * user's settings. So an ETag changes only together with the list's sync token.
 */
export function serveTask(file: CalendarFile, uid: string): Served {
  const { task } = file;
  const kept = keptOf(file);
  const fields = ownFieldsOf(file, kept);
  for (const [field, { digest, lines }] of Object.entries(kept.wordings ?? {}))
    if (digest === digestOf(fields[field as Field])) fields[field as Field] = lines;

  // iCalendar allows a DURATION only in place of DUE, and only after a DTSTART.
  const mayLast = fields.due.length === 0 && fields.start.length > 0;
  const todo: Component = {
    name: 'VTODO',
    lines: [
      text('uid', todoUidOf(file)),
      moment('dtstamp', task.updatedAt),
      moment('last-modified', task.updatedAt),
      ...Object.values(fields).flat(),
      ...(kept.lines ?? []).filter((line) => mayLast || nameOf(line) !== 'DURATION'),
      `${REVISION}:${task.updatedAt}/${kept.discarded ?? 0}`,
    ],
    children: [...reminderOf(task, kept, uid), ...(kept.children ?? [])],
  };
  const calendar: Component = {
    name: 'VCALENDAR',
    lines: [...CALENDAR_HEADING, ...(kept.outside?.lines ?? [])],
    children: [
      ...zonesIn(todo).filter(isZone).flatMap(zoneDefinition),
      ...(kept.outside?.children ?? []),
      todo,
    ],
  };
  const content = written(calendar);
  return {
    calendar,
    todo,
    text: content,
    etag: `"${hash('sha256', content, 'base64url').slice(0, 22)}"`,
  };
}

/** Returns the properties of each field as Lockstep writes them. */
export function ownFieldsOf(
  { task, parentUid }: CalendarFile,
  kept: Kept,
): Record<Field, string[]> {
  return {
    ...plainFieldsOf(task, task.parent && (parentUid ?? ownUidOf(task.parent))),
    start: present(beginningOf(task, kept)),
    repeat: present(task.repeat && recurrence(remainingRule(task), task)),
    sortOrder: [`X-APPLE-SORT-ORDER:${sortOrderOf(task.rank)}`],
  };
}

export function zonesIn({ lines, children }: Component): string[] {
  const own = lines
    .filter((line) => /;TZID=/i.test(line))
    .map((line) => parameterOf(readProperty(line), 'tzid'));
  return [...new Set([...own, ...children.flatMap(zonesIn)])];
}

/** No DTSTART is invented for a repeat, because Tasks.org would hide the task until then. */
function beginningOf(task: Task, { begins }: Kept): string | null {
  const { start, due, dueTime, dueZone } = task;
  if (!start) return begins === 'whenDue' && due ? dueAt('dtstart', due, task) : null;

  const own = typeof begins === 'object' ? begins : { dueTime: null, dueZone: null };
  if (!due) return dueAt('dtstart', start, own);
  // DTSTART must be of DUE's type, and must not come after it.
  const time = own.dueTime ?? '00:00';
  const isTooLate = dueTime !== null && start === due && time > dueTime;
  return dueAt('dtstart', start, { dueTime: dueTime && (isTooLate ? dueTime : time), dueZone });
}

function reminderOf(task: Task, { reminders }: Kept, uid: string): Component[] {
  if (task.reminder === null || !task.due) return [];
  const given = reminders?.[uid];
  return [given?.minutes === task.reminder ? given.alarm : alarmOf(task, task.reminder)];
}
