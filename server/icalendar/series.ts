import { addDays, partsOf } from '../../client/domain/dates/days';
import {
  occurrenceAfter,
  occurrencesBetween,
  withShortMonths,
} from '../../client/domain/repeats/occurrences';
import { readRule, writeRule, type Rule } from '../../client/domain/repeats/rule';
import type { Schedule } from '../../client/domain/rows';

/** Stands for one date or, if it has a rule, for a series that starts on that date. */
export interface Run {
  day: string;
  rule?: Rule;
}

/** This many dates of a series are listed one by one if no plain rule gives them. */
const LISTED_DATES = 60;

/**
 * Returns a task's dates for a calendar app: its due date, and the series from `next`, which is
 * where completing it would take it. A repeat from completion has no known further date.
 */
export function* runsOf(schedule: Schedule, next: string | null): Generator<Run> {
  const { due, repeat, repeatStart } = schedule;
  if (!due) return;
  if (!repeat || !repeatStart || !next || schedule.repeatFrom !== 'due') {
    yield { day: due };
    return;
  }

  const given = readRule(repeat);
  const endless = writeRule({ ...given, COUNT: undefined });
  const dateAfter = (day: string) => occurrenceAfter(endless, repeatStart, day);
  const start = dateAfter(addDays(due, -1)) === due && dateAfter(due) === next ? due : next;
  if (start !== due) yield { day: due };

  const left = countAfter(repeat, repeatStart, addDays(start, -1));
  const rule = plainRule(given, repeatStart);
  if (rule) {
    yield { day: start, rule: { ...rule, COUNT: rule.COUNT && String(left) } };
    return;
  }
  let day: string | null = start;
  for (let count = Math.min(left, LISTED_DATES); day && count > 0; count--) {
    yield { day };
    day = dateAfter(day);
  }
}

/** Returns how much of a rule's count is left after a day. Only the past is walked, which is the short part. */
function countAfter(repeat: string, start: string, day: string): number {
  const { COUNT } = readRule(repeat);
  if (!COUNT) return Infinity;
  if (day < start) return Number(COUNT);
  const past = occurrencesBetween(repeat, start, addDays(start, -1), addDays(day, 1));
  return Number(COUNT) - past.length;
}

/** Returns a rule for the same dates that all calendar apps read alike, or null if none exists. */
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

/** Returns a task's rule for an app that counts from the due date, and not from the series' start. */
export function remainingRule({ due, repeat, repeatStart, repeatFrom }: Schedule): Rule {
  const rule = readRule(repeat ?? '');
  if (!rule.COUNT || !repeat || !due || !repeatStart || repeatFrom !== 'due') return rule;
  const after = due > repeatStart ? due : repeatStart;
  return { ...rule, COUNT: String(1 + countAfter(repeat, repeatStart, after)) };
}

/** Returns the remaining rule, spelled so that other apps give the same dates in short months. */
export function portableRule(schedule: Schedule): Rule {
  const [rule, { repeatStart, repeatFrom }] = [remainingRule(schedule), schedule];
  return (repeatStart && repeatFrom === 'due' && plainRule(rule, repeatStart)) || rule;
}
