import type { RRuleTemporal } from 'rrule-temporal';
import { addDays, isDay, partsOf } from '../dates/days';
import { onDemand, type OnDemand } from '../onDemand';
import { lastDayOf, readRule, writeRule, type Rule } from './rule';

export const repeatEngine: OnDemand<typeof import('rrule-temporal')> = onDemand(
  () => import(/* webpackChunkName: "repeats" */ 'rrule-temporal'),
);

/** Limits how many periods are searched for one date. Each limit is enough to reach a leap day. */
const MAX_PERIODS = { DAILY: 3_000, WEEKLY: 210, MONTHLY: 100, YEARLY: 30 };
/** A rule with a count is walked from its start, so it needs a higher limit. */
const MAX_PERIODS_WITH_COUNT = 10_000;

/** Returns the first date of the series after `after`, or null if the series has ended. */
export function occurrenceAfter(text: string, start: string, after: string): string | null {
  const rule = readRule(text);
  const day = search(withShortMonths({ ...rule, UNTIL: undefined }, start), start, after);
  return day && day <= (lastDayOf(rule) ?? day) ? day : null;
}

/**
 * Returns the first date on or after `from` that fits the rule. An interval counts from that date,
 * so "every other Monday" starts on the coming Monday.
 */
export function firstOccurrence(text: string, from: string): string | null {
  const rule = writeRule({ ...readRule(text), INTERVAL: undefined });
  return occurrenceAfter(rule, from, addDays(from, -1));
}

/** Returns the dates of the series that lie strictly between two days. */
export function occurrencesBetween(
  text: string,
  start: string,
  after: string,
  before: string,
): string[] {
  const rule = readRule(text);
  const series = withShortMonths({ ...rule, UNTIL: undefined }, start);
  const times = querySeries(series, start, (dates) =>
    dates.between(new Date(after), new Date(before), false),
  );
  return (times ?? [])
    .map((time) => time.toPlainDate().toString())
    .filter((day) => day <= (lastDayOf(rule) ?? day));
}

/** Tells whether any date fits the rule's pattern. None does for the 30th of February. */
export function hasPattern(text: string, start: string): boolean {
  const rule = { ...readRule(text), COUNT: undefined, UNTIL: undefined };
  return search(rule, start, start) !== null;
}

/** Makes a rule take the last day of a month that lacks its date, which RFC 5545 would skip. */
export function withShortMonths(rule: Rule, start: string): Rule {
  const { month, date } = partsOf(start);
  const wanted = Number(rule.BYMONTHDAY ?? date);
  const isByDate = !(rule.BYDAY ?? rule.BYSETPOS ?? rule.BYYEARDAY ?? rule.BYWEEKNO);
  if (!isByDate || !(wanted > 28) || ['DAILY', 'WEEKLY'].includes(rule.FREQ)) return rule;

  const BYMONTHDAY = [28, 29, 30, 31].filter((each) => each <= wanted).join();
  const fallingBack = { ...rule, BYMONTHDAY, BYSETPOS: '-1' };
  if (rule.FREQ === 'MONTHLY') return fallingBack;
  // In a yearly rule the position counts through the whole year, so it must name one month.
  const BYMONTH = rule.BYMONTH ?? (rule.BYMONTHDAY ? '' : String(month));
  return /^\d+$/.test(BYMONTH) ? { ...fallingBack, BYMONTH } : rule;
}

function search(rule: Rule, start: string, after: string): string | null {
  const time = querySeries(rule, start, (dates) => dates.next(new Date(after), false));
  const day = time?.toPlainDate().toString() ?? '';
  return isDay(day) ? day : null;
}

/** Returns null if the engine reaches its search limit, or the rule contradicts itself. */
function querySeries<Result>(
  given: Rule,
  start: string,
  query: (dates: RRuleTemporal) => Result,
): Result | null {
  const engine = repeatEngine.get();
  const rule = byMonths(given);
  const rruleString = `DTSTART:${start.replaceAll('-', '')}T000000Z\nRRULE:${writeRule(rule)}`;
  const maxIterations = rule.COUNT ? MAX_PERIODS_WITH_COUNT : MAX_PERIODS[rule.FREQ];
  try {
    return query(new engine.RRuleTemporal({ rruleString, maxIterations }));
  } catch {
    return null;
  }
}

/** A daily rule that names dates of the month means the same as a monthly one, which is searched faster. */
function byMonths(rule: Rule): Rule {
  const { FREQ, BYMONTHDAY, INTERVAL, BYDAY, BYSETPOS, BYYEARDAY, BYWEEKNO } = rule;
  const hasMore = INTERVAL ?? BYDAY ?? BYSETPOS ?? BYYEARDAY ?? BYWEEKNO;
  return FREQ === 'DAILY' && BYMONTHDAY && !hasMore ? { ...rule, FREQ: 'MONTHLY' } : rule;
}
