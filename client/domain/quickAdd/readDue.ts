import { casual, GB } from 'chrono-node/en';
import { addDays, isDay, partsOf, startOfWeek } from '../dates/days';
import type { Calendar } from '../dates/wording';
import { CLEAR_TIME, DAY, standingAlone, TIME } from './phrases';

export const DUE_PHRASE: RegExp = standingAlone(
  `(?:(?:on|by|due) )?(?:(?<early>${TIME}) (?:on )?)?(?<!(?:last|every|each|the) )(?<day>${DAY})(?:,? (?<time>${TIME}))?` +
    `|(?<lone>${CLEAR_TIME})`,
);

/** Returns null if the phrase names no real date, such as "31 June". */
export function readDue(
  { groups: { day, time, early, lone } = {} }: RegExpMatchArray,
  calendar: Calendar,
): { due?: string; dueTime?: string } | null {
  const due = day && readDay(day, calendar);
  const clock = time ?? early ?? lone;
  if (due === null) return null;
  return { ...(due && { due }), ...(clock && { dueTime: readTime(clock) }) };
}

export function readDay(phrase: string, { today, weekStart, dateFormat }: Calendar): string | null {
  if (/^next week$/i.test(phrase)) return addDays(startOfWeek(today, weekStart), 7);

  // The parser counts in the machine's zone, so it is given a noon there with the user's date.
  const { year, month, date } = partsOf(today);
  const parser = dateFormat !== 'mdy' && /^\d+[/.]/.test(phrase) ? GB : casual;
  const [found] = parser.parse(phrase, new Date(year, month - 1, date, 12), { forwardDate: true });
  if (
    !found?.start.isCertain('day') &&
    !found?.start.isCertain('weekday') &&
    !/^(next|in) /i.test(phrase)
  ) {
    return null;
  }
  const day = (['year', 'month', 'day'] as const)
    .map((part) => twoDigits(found?.start.get(part)))
    .join('-');
  return isDay(day) ? day : null;
}

export function readTime(phrase: string): string {
  const [found] = casual.parse(phrase);
  return `${twoDigits(found?.start.get('hour'))}:${twoDigits(found?.start.get('minute'))}`;
}

function twoDigits(number: number | null | undefined): string {
  return String(number ?? 0).padStart(2, '0');
}
