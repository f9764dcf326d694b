import { addDays } from '../../client/domain/dates/days';
import { readLength } from '../../client/domain/dates/lengths';
import type { Priority } from '../../client/domain/rows';
import type { Component } from './components';
import { minutesBefore, minutesInIso } from './durations';
import {
  itemsIn,
  parameterOf,
  propertiesIn,
  textIn,
  unescaped,
  type Property,
} from './readProperties';
import { isSameTime, readTime, stampIn, timeIn, type Surroundings, type Time } from './readTimes';

/** Holds what a VTODO says, in the words of a task. It may break any of a task's limits. */
export interface Todo {
  uid: string;
  descr: string;
  notes: string;
  isDone: boolean;
  isCancelled: boolean;
  percent: number;
  completedAt: string | undefined;
  createdAt: string | undefined;
  priority: Priority | null;
  labels: string[];
  due: Time | null;
  begins: Time | null;
  /** The rule is as Lockstep writes one, but may have parts that Lockstep cannot follow. */
  repeat: string | null;
  duration: number | null;
  /** This is the parent's UID. */
  parent: string | null;
  sortOrder: number | null;
  /** An override of one occurrence says when that occurrence was to begin. */
  occurrence: Time | null;
}

export function readTodo(todo: Component, surroundings: Surroundings): Todo {
  const value = (name: string) => textIn(todo, name).trim();
  const status = value('STATUS').toUpperCase();
  const percent = Number(value('PERCENT-COMPLETE'));
  const begins = timeIn(todo, 'DTSTART', surroundings);
  const rules = propertiesIn(todo, 'RRULE').map((rule) => rule.value);
  // Without DUE, a series is due when it begins.
  const due = timeIn(todo, 'DUE', surroundings) ?? (rules.length > 0 ? begins : null);
  const sortOrder = value('X-APPLE-SORT-ORDER');

  return {
    uid: value('UID'),
    descr: textIn(todo, 'SUMMARY'),
    notes: textIn(todo, 'DESCRIPTION'),
    isDone: status
      ? status === 'COMPLETED' || status === 'CANCELLED'
      : value('COMPLETED') !== '' || percent === 100,
    isCancelled: status === 'CANCELLED',
    percent,
    completedAt: stampIn(todo, 'COMPLETED', surroundings),
    createdAt: stampIn(todo, 'CREATED', surroundings),
    priority: priorityOf(Number(value('PRIORITY'))),
    labels: itemsIn(todo, 'CATEGORIES')
      .map((label) => label.trim())
      .filter(Boolean),
    due,
    begins,
    repeat: rules.length > 0 ? ruleOf(rules.join(';'), due) : null,
    duration: readLength(String(minutesInIso(value('ESTIMATED-DURATION')))),
    parent: relatedTo(todo, 'PARENT').find(Boolean) ?? null,
    sortOrder: /^-?\d{1,14}$/.test(sortOrder) ? Number(sortOrder) : null,
    occurrence: timeIn(todo, 'RECURRENCE-ID', surroundings),
  };
}

export function relatedTo(todo: Component, relation: string): string[] {
  return propertiesIn(todo, 'RELATED-TO')
    .filter((each) => relationOf(each) === relation)
    .map(({ value }) => unescaped(value).trim());
}

export function relationOf(relatedTo: Property): string {
  return parameterOf(relatedTo, 'reltype').toUpperCase() || 'PARENT';
}

/** Returns how many minutes before the task is due an alarm goes off, if a reminder can say that. */
export function leadOf(alarm: Component, { due, begins }: Todo): number | null {
  const [trigger] = propertiesIn(alarm, 'TRIGGER');
  if (!trigger || !due || alarm.name !== 'VALARM') return null;
  const isFromDue =
    parameterOf(trigger, 'related').toUpperCase() === 'END' || isSameTime(begins ?? due, due);
  return isFromDue ? minutesBefore(trigger.value.trim().toUpperCase()) : null;
}

function priorityOf(number: number): Priority | null {
  if (!(number >= 1 && number <= 9)) return null;
  if (number <= 2) return 'urgent';
  if (number <= 4) return 'high';
  return number === 5 ? 'medium' : 'low';
}

/** An end in UTC becomes the last day on which the task can be due in its own zone. */
function ruleOf(written: string, due: Time | null): string {
  const rule = written.toUpperCase().replace(/\s|;$|;INTERVAL=1(?=;|$)/g, '');
  return rule.replace(/(?<=UNTIL=)\d{8}(T\d{6}Z?)?/, (value) => {
    if (!due?.time || !due.zone) return value.slice(0, 8);
    const calendar = { name: 'VCALENDAR', lines: [], children: [] };
    const end = readTime({ parameters: {}, value }, { calendar, zone: due.zone });
    if (!end) return value;
    return addDays(end.day, end.time && end.time < due.time ? -1 : 0).replaceAll('-', '');
  });
}
