import type { Language } from '../messages/languages';
import type { Choices } from '../people/profile';
import { daysBetween, partsOf, weekdayOf, WEEKDAYS } from './days';
import type { WallTime } from './zones';

// Dates are worded here because the server and the browser must agree, and `Intl` words them
// differently in each version.

export const MONTHS: readonly string[] = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

/** A user's calendar: what day it is for them, and how they like things written. */
export interface Calendar extends Pick<Choices, 'weekStart' | 'clock' | 'dateFormat'> {
  uid: string;
  zone: string;
  today: string;
  language: Language;
}

const NEAR_DAYS: Record<number, string> = { [-1]: 'Yesterday', 0: 'Today', 1: 'Tomorrow' };

/** Gives a text such as "Tomorrow 17:00". */
export function formatDue({ day, time }: WallTime, calendar: Calendar): string {
  return time
    ? `${formatDay(day, calendar)} ${formatTime(time, calendar)}`
    : formatDay(day, calendar);
}

/** Gives "Today", or "Thursday" within a week, and otherwise the date. */
export function formatDay(day: string, calendar: Calendar): string {
  const distance = daysBetween(calendar.today, day);
  const isThisWeek = distance > 0 && distance < 7;
  return NEAR_DAYS[distance] ?? (isThisWeek ? weekdayName(day) : formatDate(day, calendar));
}

/** Gives "8 Jan", and adds the year unless the date is in this year or the next few months. */
export function formatDate(day: string, calendar: Calendar, monthLetters = 3): string {
  if (calendar.dateFormat === 'ymd') return day;
  const { year, month, date } = partsOf(day);
  const name = MONTHS[month - 1]?.slice(0, monthLetters) ?? '';
  const distance = daysBetween(calendar.today, day);
  // Late in a year, a plain "8 Jan" is the coming one, so the one that has passed needs its year.
  const isPlain =
    year === partsOf(calendar.today).year ? distance > 120 - 366 : distance > 0 && distance < 120;
  if (calendar.dateFormat === 'mdy')
    return isPlain ? `${name} ${date}` : `${name} ${date}, ${year}`;
  return isPlain ? `${date} ${name}` : `${date} ${name} ${year}`;
}

/** Gives a text such as "Mon 21 Dec". */
export function formatShortDate(day: string, calendar: Calendar): string {
  return `${weekdayName(day).slice(0, 3)} ${formatDate(day, calendar)}`;
}

/** Gives a text such as "Monday 21 December". */
export function formatLongDate(day: string, calendar: Calendar): string {
  return `${weekdayName(day)} ${formatDate(day, calendar, Infinity)}`;
}

export function formatMonth(month: string): string {
  const parts = partsOf(month);
  return `${MONTHS[parts.month - 1] ?? ''} ${parts.year}`;
}

export function formatTime(time: string, { clock }: Calendar): string {
  if (clock === '24h') return time;
  const hour = Number(time.slice(0, 2));
  return `${hour % 12 || 12}${time.endsWith(':00') ? '' : time.slice(2)}${hour < 12 ? 'am' : 'pm'}`;
}

export function weekdayName(day: string): string {
  return WEEKDAYS[weekdayOf(day)] ?? '';
}

/** Gives a text such as "45 min", "1 h 30 min" or "2 days". */
export function formatDuration(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  if (rest === 0 && hours % 24 === 0) return hours === 24 ? '1 day' : `${hours / 24} days`;
  return [hours && `${hours} h`, rest && `${rest} min`].filter(Boolean).join(' ');
}
