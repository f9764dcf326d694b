import { isDay } from '../../client/domain/dates/days';
import { reasonOf, Refusal } from '../../client/domain/refusal';
import { formatCount, shorten } from '../../client/domain/values/text';
import {
  childrenNamed,
  nameOf,
  parseComponents,
  type Component,
  type ParsedComponent,
} from '../icalendar/components';
import { textIn } from '../icalendar/readProperties';
import { TIME_PATTERN } from '../icalendar/readTimes';
import { icalendarRefusal } from '../icalendar/refusals';
import { LONGEST_NAME } from './addresses';
import { DavRefusal } from './errors';
import { fieldOf, isUnknown } from './kept';
import { zonesIn } from './serveTask';
import { xml } from './xml';

/** Holds the body of a PUT: one to-do, and any overrides of its single occurrences. */
export interface Upload {
  text: string;
  todoUid: string;
  calendar: Component;
  todo: Component;
  overrides: Component[];
}

const MOST_PARTS = 20_000;
const MOST_ZONES = 100;
const MOST_OVERRIDES = 1_000;

export function readUpload(text: string): Upload {
  if ((text.match(/\n(?![ \t])|(?<!\\)[;,]/g)?.length ?? 0) > MOST_PARTS)
    throw tooLarge(`${formatCount(MOST_PARTS)} properties, parameters and values`);
  const calendar = calendarIn(text);
  if (zonesIn(calendar).length > MOST_ZONES) throw tooLarge(`${MOST_ZONES} time zones`);
  const todos = childrenNamed(calendar, 'VTODO');
  if (
    todos.length === 0 ||
    calendar.children.some(({ name }) => /^V(EVENT|JOURNAL|FREEBUSY)$/.test(name))
  )
    throw new DavRefusal(403, 'Lockstep holds only to-dos.', xml('c:supported-calendar-component'));

  const isOverride = (each: Component) => textIn(each, 'RECURRENCE-ID') !== '';
  const [todo = todos[0], ...further] = todos.filter((each) => !isOverride(each));
  const [todoUid = '', ...otherUids] = new Set(
    todos.map((each) =>
      textIn(each, 'UID')
        .replace(/^\uFEFF+/, '')
        .trim(),
    ),
  );
  if (!todo || further.length + otherUids.length > 0 || todos.length > MOST_OVERRIDES)
    throw notOneTodo(
      `A file must hold one to-do, with at most ${formatCount(MOST_OVERRIDES)} occurrences.`,
    );
  if (!todoUid || todoUid.length > LONGEST_NAME)
    throw notOneTodo(`A to-do must have a UID of up to ${LONGEST_NAME} characters.`);
  return { text, todoUid, calendar, todo, overrides: todos.filter((each) => each !== todo) };
}

/** Planify builds each to-do anew from the few properties that it knows, so it removes no others. */
export function withForgottenParts(upload: Upload, served: Component): Upload {
  const { calendar, todo } = upload;
  if (!textIn(calendar, 'PRODID').includes('Planify App')) return upload;
  const names = new Set([...todo.lines.map(nameOf), 'X-PINNED']);
  const forgotten = served.lines.filter(
    (line) => !names.has(nameOf(line)) && (isUnknown(line) || fieldOf(line) === 'start'),
  );
  const children = todo.children.length > 0 ? todo.children : served.children;
  return { ...upload, todo: { name: todo.name, lines: [...todo.lines, ...forgotten], children } };
}

function calendarIn(text: string): Component {
  try {
    const [calendar, ...others] = parseComponents(text);
    if (calendar?.name !== 'VCALENDAR' || others.length > 0)
      throw icalendarRefusal(400, 'icalendar.notOneCalendar', { line: others[0]?.lineNumber ?? 1 });
    for (const todo of childrenNamed(calendar, 'VTODO')) refuseBadDates(todo);
    return calendar;
  } catch (error) {
    throw new DavRefusal(400, reasonOf(error).detail, xml('c:valid-calendar-data'));
  }
}

function refuseBadDates(todo: ParsedComponent): void {
  for (const name of ['DUE', 'DTSTART', 'RECURRENCE-ID']) {
    const value = textIn(todo, name).trim();
    const [, , month, date] = TIME_PATTERN.exec(value) ?? [];
    // A year that Lockstep cannot hold is no fault of the file. Every real date is in a leap year.
    if (value && !isDay(['2000', month, date].join('-')))
      throw icalendarRefusal(400, 'icalendar.notDate', {
        line: todo.lineNumber,
        name,
        text: shorten(value),
      });
  }
}

function tooLarge(limit: string): Refusal {
  return new DavRefusal(413, `A task may have ${limit}.`, xml('c:max-resource-size'));
}

function notOneTodo(detail: string): Refusal {
  return new DavRefusal(400, detail, xml('c:valid-calendar-object-resource'));
}
