// A day is a calendar date, `YYYY-MM-DD`, and a month is `YYYY-MM`. Both compare as plain strings.

export const DAY_MS = 24 * 60 * 60 * 1000;

/** Typed dates are read with these English names. `weekdayOf` returns an index into this list. */
export const WEEKDAYS: readonly string[] = [
  'Sunday',
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
];

export function isDay(text: string): boolean {
  const time = /^[1-9]\d{3}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && dayAt(time) === text;
}

export function addDays(day: string, count: number): string {
  return dayAt(Date.parse(day) + count * DAY_MS);
}

export function daysBetween(from: string, to: string): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);
}

export function weekdayOf(day: string): number {
  return new Date(day).getUTCDay();
}

export function partsOf(day: string): { year: number; month: number; date: number } {
  const [year, month = '1', date = '1'] = day.split('-');
  return { year: Number(year), month: Number(month), date: Number(date) };
}

export function addMonths(month: string, count: number): string {
  const parts = partsOf(month);
  return dayAt(Date.UTC(parts.year, parts.month - 1 + count)).slice(0, 7);
}

export function startOfWeek(day: string, weekStart: string): string {
  const first = WEEKDAYS.findIndex((name) => name.toLowerCase() === weekStart);
  return addDays(day, -((weekdayOf(day) - first + 7) % 7));
}

/** Returns the coming Saturday, or the day itself during a weekend. */
export function weekendOf(day: string): string {
  return weekdayOf(day) === 0 ? day : addDays(day, 6 - weekdayOf(day));
}

/** Returns the days of the whole weeks that a month touches. */
export function monthGrid(month: string, weekStart: string): string[] {
  const first = startOfWeek(`${month}-01`, weekStart);
  const weeks = Math.ceil(daysBetween(first, `${addMonths(month, 1)}-01`) / 7);
  return Array.from({ length: weeks * 7 }, (_, index) => addDays(first, index));
}

function dayAt(utcMidnight: number): string {
  const date = new Date(utcMidnight);
  const year = date.getUTCFullYear();
  // `toISOString` takes several times as long, and a plan asks for thousands of days.
  return year >= 1000 && year <= 9999
    ? `${year}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`
    : date.toISOString().slice(0, 10);
}

function twoDigits(number: number): string {
  return `${number < 10 ? '0' : ''}${number}`;
}
