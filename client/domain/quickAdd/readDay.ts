import { casual, GB } from 'chrono-node/en';
import {
  addDays,
  addMonths,
  isDay,
  partsOf,
  startOfWeek,
  weekdayOf,
  weekendOf,
} from '../dates/days';
import { firstOccurrence } from '../repeats/occurrences';
import { DAY_CODES, writeRule } from '../repeats/rule';
import type { Calendar } from '../dates/wording';
import { MONTH, ORDINAL, PLACE, readMonth, readNumber, readPlace, WEEKDAY } from './phrases';

type Reader = (calendar: Calendar, ...parts: string[]) => string | null;

/** The phrases that the date parser does not know, or reads in another way than a planner does. */
const OWN_PHRASES: [pattern: string, Reader][] = [
  ['tod|tonight|eod|end of day', ({ today }) => today],
  ['eow', (calendar) => readDay('end of week', calendar)],
  ['eom', (calendar) => readDay('end of month', calendar)],
  ['new year.* eve', onDate('31 December')],
  ['new year.* day', onDate('1 January')],
  ['christmas eve', onDate('24 December')],
  ['christmas.*', onDate('25 December')],
  ['halloween', onDate('31 October')],
  ['valentine.*', onDate('14 February')],
  ['tom', ({ today }) => addDays(today, 1)],
  ['day after tomorrow', ({ today }) => addDays(today, 2)],
  ['this weekend', ({ today }) => weekendOf(today)],
  ['next weekend', ({ today }) => addDays(startOfWeek(today, 'monday'), 12)],
  ['next week', nextWeek],
  ['next (month|year)', ({ today }, unit) => shiftDay(today, 1, unit)],
  [`next week (${WEEKDAY})`, (calendar, name) => weekdayFrom(nextWeek(calendar), name)],
  [`(${WEEKDAY}) next week`, (calendar, name) => weekdayFrom(nextWeek(calendar), name)],
  [
    'later this week',
    (calendar) => earliest(addDays(calendar.today, 2), addDays(nextWeek(calendar), -1)),
  ],
  [
    'end of (next )?week',
    (calendar, next) => weekdayFrom(next ? nextWeek(calendar) : calendar.today, 'friday'),
  ],
  ['end of (next )?month', ({ today }, next) => lastDayOf(addMonths(today, next ? 1 : 0))],
  ['end of (next )?year', ({ today }, next) => `${partsOf(today).year + (next ? 1 : 0)}-12-31`],
  ['(\\w+) (\\w+) (before|after|ago) ?(.*)', spanFromDate],
  [`(${PLACE}) (${WEEKDAY}) (?:of |in )?(${MONTH})`, weekdayInMonth],
  [`mid (${MONTH})`, (calendar, month) => parseDay(`15 ${month}`, calendar)],
  [`end of (${MONTH})`, endOfMonth],
  [`(${WEEKDAY}),? (.*\\d.*)`, dateOnWeekday],
  [`(.*\\d[^,]*),? (${WEEKDAY})`, (calendar, date, name) => dateOnWeekday(calendar, name, date)],
  [`(${ORDINAL})`, nextDateInMonth],
  ['(\\d\\d?)/(\\d\\d?)', nextDateInYear],
  ['(?:\\+|in )(\\w+) (\\w+)', (calendar, count, unit) => spanAfter(calendar.today, count, unit)],
];
const READERS = OWN_PHRASES.map(
  ([pattern, read]) => [new RegExp(`^(?:${pattern})$`, 'i'), read] as const,
);

/** Reads a phrase that `DAY` matched. Returns null if it names no real date, such as "31 June". */
export function readDay(phrase: string, calendar: Calendar): string | null {
  const plain = phrase.toLowerCase().replace(/\bthe |(?<=of )this /g, '');
  for (const [pattern, read] of READERS) {
    const found = pattern.exec(plain);
    if (found) return read(calendar, ...found.slice(1));
  }
  return parseDay(plain, calendar);
}

/** Returns the day that lies, for example, "three" "weeks" after another. */
export function spanAfter(today: string, count: string, unit: string): string | null {
  return shiftDay(today, readNumber(count), unit);
}

/** A month after 31 January is the end of February, where the date parser would run on into March. */
function shiftDay(day: string, count: number, unit: string): string | null {
  if (/^[dw]/i.test(unit)) return dayFrom([addDays(day, count * (/^w/i.test(unit) ? 7 : 1))]);
  const month = addMonths(day, count * (/^y/i.test(unit) ? 12 : 1));
  const days = [0, 1, 2, 3].map((back) => dayFrom([month, partsOf(day).date - back]));
  return days.find(Boolean) ?? null;
}

function parseDay(phrase: string, { today, dateFormat }: Pick<Calendar, 'today' | 'dateFormat'>) {
  // The parser counts in the machine's zone, so it is given a noon there with the user's date.
  const { year, month, date } = partsOf(today);
  const parser = dateFormat !== 'mdy' && /^\d\d?[/.]/.test(phrase) ? GB : casual;
  const [found] = parser.parse(phrase, new Date(year, month - 1, date, 12), { forwardDate: true });
  const isCertain = found?.start.isCertain('day') === true || found?.start.isCertain('weekday');
  if (!found || !isCertain) return null;
  return dayFrom([found.start.get('year'), found.start.get('month'), found.start.get('day')]);
}

function onDate(date: string): Reader {
  return (calendar) => parseDay(date, calendar);
}

function spanFromDate(calendar: Calendar, count: string, unit: string, side: string, date: string) {
  const today = side === 'ago' ? calendar.today : parseDay(date, calendar);
  return today && shiftDay(today, readNumber(count) * (side === 'after' ? 1 : -1), unit);
}

function weekdayInMonth({ today }: Calendar, place: string, name: string, month: string) {
  const BYDAY = `${readPlace(place)}${name.slice(0, 2).toUpperCase()}`;
  return firstOccurrence(
    writeRule({ FREQ: 'YEARLY', BYMONTH: String(readMonth(month)), BYDAY }),
    today,
  );
}

function nextWeek({ today, weekStart }: Calendar): string {
  return addDays(startOfWeek(today, weekStart), 7);
}

function weekdayFrom(day: string, name: string): string {
  const weekday = DAY_CODES.indexOf(name.slice(0, 2).toUpperCase());
  return addDays(day, (weekday - weekdayOf(day) + 7) % 7);
}

function endOfMonth(calendar: Calendar, month: string): string | null {
  const first = parseDay(`1 ${month}`, { ...calendar, today: `${calendar.today.slice(0, 8)}01` });
  return first && lastDayOf(first);
}

function lastDayOf(month: string): string {
  return addDays(`${addMonths(month, 1)}-01`, -1);
}

/** A weekday that does not fit its date is a slip, and either of the two may be the wrong one. */
function dateOnWeekday(calendar: Calendar, name: string, date: string): string | null {
  const day = readDay(date, calendar);
  return day && weekdayFrom(day, name) === day ? day : null;
}

function nextDateInMonth({ today }: Calendar, ordinal: string): string | null {
  const days = [0, 1, 2].map((ahead) => dayFrom([addMonths(today, ahead), parseInt(ordinal)]));
  return days.find((day) => day && day >= today) ?? null;
}

function nextDateInYear({ today, dateFormat }: Calendar, first: string, second: string) {
  const [month, date] = dateFormat === 'dmy' ? [second, first] : [first, second];
  const days = [0, 1].map((ahead) => dayFrom([partsOf(today).year + ahead, month, date]));
  return days.find((day) => day && day >= today) ?? null;
}

function earliest(a: string, b: string): string {
  return a < b ? a : b;
}

function dayFrom(parts: (string | number | null)[]): string | null {
  const day = parts.map((part) => String(part).padStart(2, '0')).join('-');
  return isDay(day) ? day : null;
}
