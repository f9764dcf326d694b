import { addDays, partsOf } from '../../client/domain/dates/days';
import {
  occurrenceAfter,
  occurrencesAfter,
  withShortMonths,
} from '../../client/domain/repeats/occurrences';
import { readRule, type Rule } from '../../client/domain/repeats/rule';
import type { Schedule } from '../../client/domain/rows';

/** One date, or with a rule the first of many. */
export interface Run {
  day: string;
  rule?: Rule;
}

/** How far a series is spelled out when no plain rule gives its dates. */
const LISTED_DATES = 60;

/**
 * A task's dates for a calendar app: its due date, and the series from `next`, which is where
 * completing it now would take it. A repeat from completion has no known further date.
 */
export function runsOf(schedule: Schedule, next: string | null): Run[] {
  const { due, repeat, repeatStart } = schedule;
  if (!due) return [];
  if (!repeat || !repeatStart || !next || schedule.repeatFrom !== 'due') return [{ day: due }];

  const rule = plainRule(readRule(repeat), repeatStart);
  const isFirst = (day: string, after: string) =>
    occurrenceAfter(repeat, repeatStart, after) === day;
  const dayBefore = (day: string) => addDays(day, -1);
  const start = isFirst(due, dayBefore(due)) && isFirst(next, due) ? due : next;
  const lead = start === due ? [] : [{ day: due }];
  const dates = (limit: number) => occurrencesAfter(repeat, repeatStart, dayBefore(start), limit);

  if (!rule) return [...lead, ...dates(LISTED_DATES).map((day) => ({ day }))];
  return [
    ...lead,
    { day: start, rule: { ...rule, COUNT: rule.COUNT && String(dates(Infinity).length) } },
  ];
}

/** The same dates by parts that every calendar app reads alike, or null if there are no such parts. */
function plainRule(rule: Rule, start: string): Rule | null {
  const { FREQ, BYDAY, BYMONTHDAY, BYMONTH, BYSETPOS, BYYEARDAY, BYWEEKNO } = rule;
  if (BYSETPOS ?? BYYEARDAY ?? BYWEEKNO ?? BYMONTH) return null;
  if (withShortMonths(rule, start) !== rule) {
    const { month, date } = partsOf(start);
    if (FREQ === 'YEARLY') return month !== 2 && !BYMONTHDAY ? rule : null;
    return Number(BYMONTHDAY ?? date) === 31 ? { ...rule, BYMONTHDAY: '-1' } : null;
  }
  if (BYMONTHDAY)
    return FREQ === 'MONTHLY' && !BYDAY && /^(-1|\d+)$/.test(BYMONTHDAY) ? rule : null;
  if (FREQ === 'MONTHLY') return /^([1-4]|-1)\D\D$/.test(BYDAY ?? '1MO') ? rule : null;
  return !BYDAY || (FREQ === 'WEEKLY' && !/\d/.test(BYDAY)) ? rule : null;
}
