import { hash } from 'node:crypto';
import type { Due } from '../../client/domain/dates/zones';
import { nameOf, type Component } from '../icalendar/components';
import { readProperty } from '../icalendar/readProperties';
import { relationOf } from '../icalendar/readTodo';
import type { PlainField } from '../icalendar/writeTodo';
import type { CalendarFile } from '../queries/tasks/calendarFiles';

export type Field = PlainField | 'start' | 'repeat' | 'sortOrder';

/** Holds what a client wrote that a task's fields do not say. It is stored as JSON. */
export interface Kept {
  /** These are the properties that Lockstep does not know. */
  lines?: string[];
  /** These are the alarms that are nobody's reminder, and any other part of the to-do. */
  children?: Component[];
  /** These stood beside the to-do, as do the definitions of zones that only the client knows. */
  outside?: Pick<Component, 'lines' | 'children'>;
  /**
   * A client may say more about a field than the task holds, as `PRIORITY:2` or an hourly rule does.
   * Its lines are served for as long as Lockstep's own would have this digest.
   */
  wordings?: Partial<Record<Field, { digest: string; lines: string[] }>>;
  /** Holds the alarm that each user's reminder came from. */
  reminders?: Record<string, { minutes: number; alarm: Component }>;
  /** A task's start is only a day. This holds its time, or says that DTSTART merely repeats DUE. */
  begins?: Omit<Due, 'due'> | 'whenDue';
  /** Overrides of single occurrences are never served, since some clients take only one to-do. */
  overrides?: Component[];
  /** Counts the edits that changed nothing else, each of which must still change the ETag. */
  discarded?: number;
}

/** Each served to-do says by this property which state of its task it shows. */
export const REVISION = 'X-LOCKSTEP-REVISION';

const FIELDS: Partial<Record<string, Field>> = {
  CREATED: 'createdAt',
  SUMMARY: 'descr',
  DESCRIPTION: 'notes',
  STATUS: 'status',
  COMPLETED: 'status',
  'PERCENT-COMPLETE': 'status',
  DUE: 'due',
  DTSTART: 'start',
  RRULE: 'repeat',
  'ESTIMATED-DURATION': 'duration',
  PRIORITY: 'priority',
  CATEGORIES: 'labels',
  'X-APPLE-SORT-ORDER': 'sortOrder',
};
const WRITTEN_ANEW = ['UID', 'DTSTAMP', 'LAST-MODIFIED', 'RECURRENCE-ID', REVISION];

export function keptOf({ kept }: CalendarFile): Kept {
  return kept ? (JSON.parse(kept) as Kept) : {};
}

export function fieldOf(line: string): Field | undefined {
  const name = nameOf(line);
  if (name !== 'RELATED-TO') return FIELDS[name];
  return relationOf(readProperty(line)) === 'PARENT' ? 'parent' : undefined;
}

export function isUnknown(line: string): boolean {
  return !fieldOf(line) && !WRITTEN_ANEW.includes(nameOf(line));
}

export function digestOf(lines: string[]): string {
  return hash('sha256', lines.join('\n'), 'base64url').slice(0, 12);
}
