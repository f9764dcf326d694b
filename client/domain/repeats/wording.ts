import { partsOf, WEEKDAYS } from '../dates/days';
import { formatDate, MONTHS, weekdayName, type Calendar } from '../dates/wording';
import type { Schedule } from '../rows';
import { countOf } from '../values/text';
import { DAY_CODES, lastDayOf, readRule, UNITS, WORKDAYS, type Rule } from './rule';

type Repeat = Pick<Schedule, 'repeatStart' | 'repeatFrom'> & { repeat: string };

/** Gives a text such as "Every 2 weeks on Monday and Friday, until 1 Mar". */
export function describeRepeat(
  { repeat, repeatStart, repeatFrom }: Repeat,
  calendar: Calendar,
): string {
  const rule = readRule(repeat);
  const isFromCompletion = repeatFrom === 'completion';
  const lastDay = lastDayOf(rule);
  return [
    pattern(rule, isFromCompletion ? null : repeatStart) +
      (isFromCompletion ? ' after completion' : ''),
    lastDay && `until ${formatDate(lastDay, calendar)}`,
    rule.COUNT && countOf(Number(rule.COUNT), 'time'),
  ]
    .filter(Boolean)
    .join(', ');
}

/** Gives "2nd", or for a negative number "last" or "3rd last". */
export function ordinal(number: number): string {
  if (number < 0) return number === -1 ? 'last' : `${ordinal(-number)} last`;
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return `${number}${(!isTeen && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th'}`;
}

function pattern(rule: Rule, start: string | null): string {
  const interval = Number(rule.INTERVAL ?? 1);
  const every = `Every ${interval > 1 ? countOf(interval, UNITS[rule.FREQ]) : UNITS[rule.FREQ]}`;
  const days = daysOf(rule, start);
  const months = rule.BYMONTH && listed(rule.BYMONTH, (month) => MONTHS[Number(month) - 1] ?? '');
  const isByWeek = interval === 1 && ['DAILY', 'WEEKLY'].includes(rule.FREQ) && !rule.BYMONTHDAY;

  const main = days ? (isByWeek ? `Every ${days}` : `${every} on ${days}`) : every;
  return months ? `${main} in ${months}` : main;
}

function daysOf(rule: Rule, start: string | null): string {
  const { FREQ, BYDAY, BYMONTHDAY, BYSETPOS, BYYEARDAY, BYWEEKNO } = rule;
  const ordinals = (numbers: string) => `the ${listed(numbers, (each) => ordinal(Number(each)))}`;
  const weekdays = BYDAY === WORKDAYS ? 'weekday' : BYDAY && listed(BYDAY, weekday);
  const parts = [
    BYSETPOS && ordinals(BYSETPOS),
    weekdays === 'weekday' && !BYSETPOS && rule.INTERVAL ? 'weekdays' : weekdays,
    BYMONTHDAY && ordinals(BYMONTHDAY) + (BYMONTHDAY.includes('-') ? ' day' : ''),
    BYYEARDAY && `${ordinals(BYYEARDAY)} day`,
    BYWEEKNO && `${ordinals(BYWEEKNO)} week`,
  ].filter(Boolean);
  if (parts.length > 0 || !start || FREQ === 'DAILY') return parts.join(' ');

  if (FREQ === 'WEEKLY') return weekdayName(start);
  const { month, date } = partsOf(start);
  const isOwnMonth = FREQ === 'YEARLY' && !rule.BYMONTH;
  return `the ${ordinal(date)}${isOwnMonth ? ` of ${MONTHS[month - 1] ?? ''}` : ''}`;
}

function weekday(code: string): string {
  const name = WEEKDAYS[DAY_CODES.indexOf(code.slice(-2))] ?? '';
  return code.length > 2 ? `the ${ordinal(parseInt(code))} ${name}` : name;
}

function listed(items: string, word: (item: string) => string): string {
  return items
    .split(',')
    .map(word)
    .join(', ')
    .replace(/, ([^,]*)$/, ' and $1');
}
