import type { Span } from '../../domain/calendars/spans';
import { addDays, daysBetween } from '../../domain/dates/days';
import type { Options } from '../views/address';

/** Says which days the timeline shows, and how wide each is in pixels. */
export interface Scale {
  first: string;
  days: number;
  dayWidth: number;
  /** The chart begins this many days before the day that it is turned to. */
  before: number;
  /** The pager turns by this many days. */
  step: number;
}

const ZOOMS = {
  weeks: { dayWidth: 36, before: 3, days: 98, step: 14 },
  months: { dayWidth: 9, before: 7, days: 371, step: 56 },
  year: { dayWidth: 3, before: 21, days: 742, step: 182 },
};

/** The drawings take a row to be this high. The styles may stretch it. */
export const ROW_HEIGHT = 37;

export function scaleOf(day: string, zoom: Options['zoom']): Scale {
  const size = ZOOMS[zoom ?? 'weeks'];
  return { first: addDays(day, -size.before), ...size };
}

export function xOf({ first, dayWidth }: Scale, day: string): number {
  return daysBetween(first, day) * dayWidth;
}

export function widthOf({ days, dayWidth }: Scale): number {
  return days * dayWidth;
}

/** Returns where a task's bar is drawn. A task with only a due date is a diamond in the middle of its day. */
export function edgesOf(
  scale: Scale,
  { first, last }: Span,
  isDiamond: boolean,
): { left: number; right: number } {
  const [left, right] = [xOf(scale, first), xOf(scale, last) + scale.dayWidth];
  const middle = (left + right) / 2;
  return isDiamond ? { left: middle - 9, right: middle + 9 } : { left: left + 1, right: right - 1 };
}

/** Returns today, unless the whole plan lies ahead or behind. Then it returns the plan's first day. */
export function firstDayToShow(spans: Span[], today: string): string {
  const first = spans.map((span) => span.first).sort()[0] ?? today;
  return first > today || spans.every(({ last }) => last < addDays(today, -3)) ? first : today;
}
