import type { Calendar } from '../dates/wording';
import { faultInRule, UNITS, WORKDAYS, writeRule } from '../repeats/rule';
import type { Schedule } from '../rows';
import { DAY, standingAlone, TIME, WEEKDAY } from './phrases';
import { readDay, readTime } from './readDue';

const WEEKDAY_LIST = `${WEEKDAY}s?(?:(?:, ?| and |, and )${WEEKDAY}s?){0,6}`;
const PLACES = ['first', 'second', 'third', 'fourth'];
const PLACE = `(?:${PLACES.join('|')}|last|[1-4](?:st|nd|rd|th))`;
const MONTH_DAY = `${PLACE} ${WEEKDAY}|last day|\\d{1,2}(?:st|nd|rd|th)`;
const ADVERBS = { daily: 'DAILY', weekly: 'WEEKLY', monthly: 'MONTHLY', yearly: 'YEARLY' };

export const REPEAT_PHRASE: RegExp = standingAlone(
  `(?:every (?:(?<interval>other|\\d{1,3}) )?(?:` +
    `(?<unit>day|week|month|year)s?(?: on (?:(?<on>${WEEKDAY_LIST})|the (?<onThe>${MONTH_DAY})))?` +
    `|(?<kind>weekday|workday|weekend)|(?<days>${WEEKDAY_LIST})` +
    `|(?<monthDay>${MONTH_DAY})(?: of the month)?(?! (?:day|week|month|year)))` +
    // "Write the weekly report" does not repeat.
    `|(?<adverb>${Object.keys(ADVERBS).join('|')})(?= ?$| ${TIME}| until | p[1-4]\\b| [@#]))` +
    `(?: (?<time>${TIME}))?(?<fromCompletion> after completion)?` +
    `(?:,? (?:until (?<until>${DAY})|(?:for )?(?<count>\\d{1,4}) times))?`,
);

export function readRepeat(
  { groups = {} }: RegExpMatchArray,
  calendar: Calendar,
): Partial<Schedule> | null {
  const { interval, time, fromCompletion, until, count } = groups;
  const lastDay = until && readDay(until, calendar);
  const { FREQ, ...days } = patternOf(groups);
  const repeat = writeRule({
    FREQ,
    INTERVAL: interval && interval !== '1' ? interval.replace(/other/i, '2') : undefined,
    ...days,
    COUNT: count,
    UNTIL: lastDay?.replaceAll('-', ''),
  });
  if (lastDay === null || faultInRule(repeat)) return null;
  return {
    repeat,
    ...(time && { dueTime: readTime(time) }),
    ...(fromCompletion && { repeatFrom: 'completion' }),
  };
}

function patternOf(groups: Record<string, string | undefined>) {
  const { unit, adverb, kind, on, days = on, onThe, monthDay = onThe } = groups;
  if (kind) return { FREQ: 'WEEKLY', BYDAY: /end$/i.test(kind) ? 'SA,SU' : WORKDAYS };
  if (days)
    return {
      FREQ: 'WEEKLY',
      BYDAY: days
        .split(/,| and /i)
        .map(dayCode)
        .filter(Boolean)
        .join(),
    };
  if (monthDay) {
    const [place = '', weekday = 'day'] = monthDay.toLowerCase().split(' ');
    const number = place === 'last' ? -1 : PLACES.indexOf(place) + 1 || parseInt(place);
    return weekday === 'day'
      ? { FREQ: 'MONTHLY', BYMONTHDAY: String(number) }
      : { FREQ: 'MONTHLY', BYDAY: `${number}${dayCode(weekday)}` };
  }
  const byUnit = Object.entries(UNITS).find(([, name]) => name === unit?.toLowerCase())?.[0];
  return { FREQ: byUnit ?? adverb?.toUpperCase() };
}

function dayCode(name: string): string {
  return name.trim().slice(0, 2).toUpperCase();
}
