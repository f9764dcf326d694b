import { addDays, addMonths, partsOf, startOfWeek, weekdayOf } from '../dates/days';
import { instantOf, wallAt } from '../dates/zones';
import { quickAddParser } from '../quickAdd/parser';
import { DAY_OF_YEAR, HOLIDAY, MONTH, ORDINAL, PLACE, SPAN, WEEKDAY } from '../quickAdd/phrases';
import type { FilterContext } from './context';

/** A period runs from its first day up to the day after its last. */
export type Period = [first: string, next: string];

const STEPS: Record<string, number> = { last: -1, this: 0, next: 1 };
const YEARLESS = new RegExp(
  `\\b(?:${DAY_OF_YEAR}|${PLACE} ${WEEKDAY} (?:of |in )?${MONTH}|\\d\\d?/\\d\\d?|${HOLIDAY}|(?:mid|end of) ${MONTH})(?![/\\d])`,
  'i',
);
const DATE_IN_MONTH = new RegExp(ORDINAL, 'i');
const FROM_A_DATE = new RegExp(`^(${SPAN}) (before|after) (.+)`, 'i');
const LAST_WEEKDAY = new RegExp(`^last (${WEEKDAY})$`, 'i');
const BARE_WEEKDAY = new RegExp(`(?<!(?:next|week) )\\b${WEEKDAY}(?! next)\\b`, 'i');

/** Reads "this week", "next month", "last year" and the like. A week starts on the user's first weekday. */
export function readPeriod(phrase: string, { today, weekStart }: FilterContext): Period | null {
  const [, which = '', unit] =
    /^(last|this|next) (weekend|week|month|year)$/.exec(phrase.toLowerCase()) ?? [];
  const step = STEPS[which] ?? 0;
  const lasting = (first: string, days: number): Period => [first, addDays(first, days)];
  const year = partsOf(today).year + step;
  switch (unit) {
    case 'weekend':
      return lasting(addDays(today, 7 * step + 6 - (weekdayOf(today) || 7)), 2);
    case 'week':
      return lasting(addDays(startOfWeek(today, weekStart), 7 * step), 7);
    case 'month':
      return [`${addMonths(today, step)}-01`, `${addMonths(today, step + 1)}-01`];
    case 'year':
      return [`${year}-01-01`, `${year + 1}-01-01`];
    default:
      return null;
  }
}

/** Reads "7 days" as the days from today on, and "-7 days" as those before today. */
export function readDays(phrase: string, { today }: FilterContext): Period | null {
  const [, count] = /^(?:next )?(-?\d{1,4}) days?$/i.exec(phrase) ?? [];
  if (!count) return null;
  const other = addDays(today, Number(count));
  return count.startsWith('-') ? [other, today] : [today, other];
}

/** Reads a day, with or without a time. With `isPast`, a weekday or "15th" is the latest one. */
export function readMoment(written: string, context: FilterContext, isPast = false): string | null {
  const [, span, side = '', date = ''] = FROM_A_DATE.exec(written) ?? [];
  if (!span) return readPlainMoment(written, context, isPast);

  const from = readPlainMoment(date, context, isPast) ?? readPeriod(date, context)?.[0];
  if (!from) return null;
  const distance = `${/before/i.test(side) ? '-' : '+'}${span}`;
  const day = readPlainMoment(distance, { ...context, today: from.slice(0, 10) }, false);
  return day && day + from.slice(10);
}

function readPlainMoment(written: string, context: FilterContext, isPast: boolean): string | null {
  if (/^now$/i.test(written)) return context.today + context.time;
  const [, sign = '', count, unit = ''] =
    /^([-+]?)(\d{1,4}) ?(min(?:ute)?|hour)s?$/i.exec(written) ?? [];
  if (count) return minutesFromNow(Number(sign + count) * (/hour/i.test(unit) ? 60 : 1), context);

  const [, weekday] = LAST_WEEKDAY.exec(written) ?? [];
  if (weekday)
    return readPlainMoment(weekday, { ...context, today: addDays(context.today, -1) }, true);

  const phrase = written
    .replace(/^(?:\d:\d\d|noon)$/i, 'at $&')
    .replace(/^-(\w+?) ?((?:day|week|wk|month|year|yr)s?)$/i, '$1 $2 ago')
    .replace(/^\+?(\d+) ?((?:day|week|month|year)s?)$/i, 'in $1 $2');
  // Quick add looks ahead, but a filter looks both ways, so a date without a year is the nearest one.
  const daysBack = YEARLESS.test(phrase) ? 182 : isPast ? daysBackToLatest(phrase, context) : 0;
  const calendar = { ...context, today: addDays(context.today, -daysBack) };
  const fields = quickAddParser
    .get()
    .parseSchedule(phrase, { calendar, clock: context.time, projects: [] });
  if (!fields || fields.repeat || fields.due === null) return null;
  // A time by itself is today's, and a day's midnight is at its end.
  const day = fields.due ?? addDays(context.today, Number(!isPast && /midnight/i.test(phrase)));
  return day + (fields.dueTime ?? '');
}

/** Says from how many days ago the coming weekday, or the coming "15th", is the latest one. */
function daysBackToLatest(phrase: string, { today }: FilterContext): number {
  const [ordinal] = DATE_IN_MONTH.exec(phrase) ?? [];
  if (!ordinal) return BARE_WEEKDAY.test(phrase) ? 6 : 0;
  // Every date comes at least once in two months.
  for (let days = 0; days < 62; days++)
    if (partsOf(addDays(today, -days)).date === parseInt(ordinal)) return days;
  return 0;
}

function minutesFromNow(minutes: number, { today, time, zone }: FilterContext): string {
  const then = wallAt(instantOf({ day: today, time }, zone) + minutes * 60_000, zone);
  return then.day + then.time;
}
