import ICAL from 'ical.js';
import { readLength } from '../../../client/domain/dates/lengths';
import { isZone, wallAt, type Due } from '../../../client/domain/dates/zones';
import type { Priority } from '../../../client/domain/rows';
import { countOf, quote } from '../../../client/domain/values/text';
import { messageOf } from '../../base/errors';
import {
  addExtra,
  linkBlockers,
  linkParents,
  sectionIn,
  unreadable,
  type Draft,
  type DraftTask,
} from '../draft';
import { textOf } from '../reading/json';
import { minutesBefore, minutesInIso, readStamp, takeStart } from '../reading/schedules';

const PRIORITIES: (Priority | null)[] = [
  null,
  'urgent',
  'high',
  'high',
  'high',
  'medium',
  'low',
  'low',
  'low',
  'low',
];
const STOCK_DESCRIPTION = 'Default Mozilla Description';
const EXTRAS = {
  url: 'Link',
  location: 'Location',
  attach: 'Attachment',
  attendee: 'Attendee',
  exdate: 'Except on',
  rdate: 'Also on',
};

export function readICalendar(text: string, draft: Draft): void {
  const lines = text
    .split('\n')
    .flatMap((line, index) => (/^BEGIN:VTODO/i.test(line) ? index + 1 : []))
    .reverse();
  const byUid = new Map<string, DraftTask>();
  const links: [DraftTask, string][] = [];
  const waiting: [DraftTask, string[]][] = [];
  const skipped = { event: 0, 'single occurrence': 0 };

  for (const calendar of calendarsIn(text)) {
    const todos = calendar
      .getAllSubcomponents('vtodo')
      .map((todo) => ({ todo, line: lines.pop() ?? null }));
    const series = new Set(
      todos
        .filter(({ todo }) => !todo.hasProperty('recurrence-id'))
        .map(({ todo }) => valueOf(todo, 'uid')),
    );
    const placeOf = (todo: ICAL.Component) => Number(valueOf(todo, 'x-apple-sort-order')) || 0;
    skipped.event += calendar.getAllSubcomponents('vevent').length;

    for (const { todo, line } of todos.sort((a, b) => placeOf(a.todo) - placeOf(b.todo))) {
      if (todo.hasProperty('recurrence-id') && series.has(valueOf(todo, 'uid'))) {
        skipped['single occurrence']++;
        continue;
      }
      const project = draft.project(
        valueOf(todo, 'x-lockstep-project') || valueOf(calendar, 'x-wr-calname'),
      );
      const task = draft.add(project, taskOf(todo, line, draft));
      task.section = sectionIn(project, valueOf(todo, 'x-lockstep-section'));
      byUid.set(valueOf(todo, 'uid'), task);
      const [parent] = relatedTo(todo, /^(parent)?$/i);
      if (parent !== undefined) links.push([task, parent]);
      waiting.push([task, relatedTo(todo, /^depends-on$/i)]);
    }
  }
  linkParents(draft, links, (uid) => byUid.get(uid));
  for (const [task, uids] of waiting) linkBlockers(task, uids, (uid) => byUid.get(uid));
  if (draft.projects.length === 0 && skipped.event > 0)
    throw unreadable('This calendar holds only events, and no to-dos.');
  for (const [what, count] of Object.entries(skipped))
    if (count > 0)
      draft.warn(
        null,
        `Left out ${countOf(count, what)}. Only to-dos and their series are imported.`,
      );
}

function relatedTo(todo: ICAL.Component, type: RegExp): string[] {
  return todo
    .getAllProperties('related-to')
    .filter((each) => type.test(textOf(each.getParameter('reltype'))))
    .map((each) => textOf(rawValues(each)));
}

function calendarsIn(text: string): ICAL.Component[] {
  try {
    const parsed = ICAL.parse(withoutTrailingSpaces(text)) as unknown[];
    return ((typeof parsed[0] === 'string' ? [parsed] : parsed) as unknown[][]).map(
      (each) => new ICAL.Component(each),
    );
  } catch (error) {
    // The library names no line, but ends its message with the text that it could not read.
    const culprit = /(?:\) "|in ')(.+)["']$/s.exec(messageOf(error))?.[1];
    const at = culprit ? text.indexOf(culprit) : -1;
    throw unreadable(
      `This is not valid iCalendar: ${messageOf(error).slice(0, 200)}`,
      at < 0 ? undefined : text.slice(0, at).split('\n').length,
    );
  }
}

/** Trims the end of each line, except before a fold, where a space is part of the value. */
function withoutTrailingSpaces(text: string): string {
  const lines = text.trim().split('\n');
  return lines
    .map((line, index) => (/^[ \t]/.test(lines[index + 1] ?? '') ? line : line.trimEnd()))
    .join('\n');
}

function taskOf(todo: ICAL.Component, line: number | null, draft: Draft): DraftTask {
  const value = (name: string) => valueOf(todo, name);
  const all = (name: string) => todo.getAllProperties(name).flatMap(rawValues).map(textOf);
  const status = value('status').toUpperCase();
  const task: DraftTask = {
    line,
    descr: value('summary'),
    notes: value('description').replace(STOCK_DESCRIPTION, ''),
    completed:
      status === 'COMPLETED' ||
      status === 'CANCELLED' ||
      value('completed') !== '' ||
      value('percent-complete') === '100',
    completedAt: readStamp(draft, value('completed')),
    createdAt: readStamp(draft, value('created')),
    priority: PRIORITIES[Number(value('priority'))],
    labels: [...all('categories'), ...(status === 'CANCELLED' ? ['cancelled'] : [])],
    comments: all('comment').map((body) => ({ body })),
    repeat: todo
      .getFirstProperty('rrule')
      ?.toICALString()
      .replaceAll('\r\n ', '')
      .replace(/^[^:]*:/, ''),
    repeatFrom: value('x-lockstep-repeat-from') === 'completion' ? 'completion' : 'due',
    repeatStart: value('x-lockstep-repeat-start') || undefined,
  };
  takeSchedule(task, todo, draft);
  for (const [name, label] of Object.entries(EXTRAS))
    for (const each of all(name)) addExtra(task, label, each);
  for (const alarm of todo.getAllSubcomponents('valarm')) {
    const minutes = task.reminder === undefined ? minutesBefore(valueOf(alarm, 'trigger')) : null;
    if (minutes === null) addExtra(task, 'Reminder', valueOf(alarm, 'trigger'));
    else task.reminder = minutes;
  }
  return task;
}

function takeSchedule(task: DraftTask, todo: ICAL.Component, draft: Draft): void {
  const length = valueOf(todo, 'estimated-duration') || valueOf(todo, 'duration');
  task.duration = readLength(String(minutesInIso(length)));
  if (!task.duration) addExtra(task, 'Duration', length);

  const [begins, due] = [todo.getFirstProperty('dtstart'), todo.getFirstProperty('due')];
  // Without DUE, a series or a block of time is due when it begins.
  const ends = due ?? (task.repeat || todo.hasProperty('duration') ? begins : null);
  Object.assign(task, ends && dateIn(ends, task, draft));
  // Apple copies DUE into DTSTART, which then says nothing.
  const isOwnStart = begins !== ends && valueOf(todo, 'dtstart') !== valueOf(todo, 'due');
  const start = begins && isOwnStart ? dateIn(begins, task, draft) : undefined;
  const text = [start?.due, start?.dueTime].filter(Boolean).join('T');
  takeStart(draft, task, valueOf(todo, 'x-lockstep-start') || text);
}

function dateIn(property: ICAL.Property, task: DraftTask, draft: Draft): Partial<Due> {
  // A date that lacks `VALUE=DATE` comes with an empty time.
  const written = textOf(rawValues(property)).replace(/T::$/, '');
  const stamp = readStamp(draft, written);
  if (!stamp) {
    draft.setAside(task, property.name === 'due' ? 'Due' : 'Start', written);
    return {};
  }
  const [day = '', time] = written.split('T');
  const named = textOf(property.getParameter('tzid'));
  const zone = [named, named.split('/').slice(-2).join('/')].find(isZone);
  const isDefined = named !== '' && !zone && Boolean(property.parent.getTimeZoneByID(named));
  const instant = isDefined
    ? (property.getFirstValue() as ICAL.Time).toUnixTime() * 1000
    : Date.parse(stamp);
  const wall =
    time?.endsWith('Z') || isDefined
      ? wallAt(instant, draft.user.zone)
      : { day, time: time?.slice(0, 5) };
  if (named && !zone && !isDefined)
    draft.warn(task.line, `The time zone ${quote(named)} is unknown, so yours was taken.`);
  return { due: wall.day, dueTime: wall.time, dueZone: time?.endsWith('Z') ? undefined : zone };
}

function valueOf(component: ICAL.Component, name: string): string {
  const property = component.getFirstProperty(name);
  const text = property ? textOf(rawValues(property)) : '';
  // ical.js unescapes only the properties that it knows to be text.
  return property?.type === 'unknown' ? text.replace(/\\([,;\\])/g, '$1') : text;
}

/** Returns a property's values as raw jCal, which never throws on a malformed value. */
function rawValues(property: ICAL.Property): unknown[] {
  return (property.toJSON() as unknown[]).slice(3);
}
