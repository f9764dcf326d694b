import { msg, plural } from '@lingui/core/macro';
import { word, type Message } from '../messages/i18n';
import type { Language } from '../messages/languages';
import type { Choices } from '../people/profile';
import { daysBetween, partsOf, weekdayOf } from './days';
import { monthNames, weekdayNames, type MonthStyle, type WeekdayStyle } from './names';
import type { WallTime } from './zones';

/** A user's calendar: what day it is for them, and how they like things written. */
export interface Calendar extends Pick<Choices, 'weekStart' | 'clock' | 'dateFormat'> {
  uid: string;
  zone: string;
  today: string;
  language: Language;
}

const NEAR_DAYS: Record<number, Message> = {
  [-1]: msg`Yesterday`,
  0: msg`Today`,
  1: msg`Tomorrow`,
};

/** Gives a text such as "Tomorrow 17:00". */
export function formatDue({ day, time }: WallTime, calendar: Calendar): string {
  return appendTime(formatDay(day, calendar), time, calendar);
}

/** Gives a text such as "8 Jan 17:00", which stays true on another day. */
export function formatDateTime({ day, time }: WallTime, calendar: Calendar): string {
  return appendTime(formatDate(day, calendar), time, calendar);
}

/** Gives "Today", or "Thursday" within a week, and otherwise the date. */
export function formatDay(day: string, calendar: Calendar): string {
  const distance = daysBetween(calendar.today, day);
  const near = NEAR_DAYS[distance];
  if (near) return word(calendar.language, near);
  const isThisWeek = distance > 0 && distance < 7;
  return isThisWeek ? weekdayName(day, calendar.language) : formatDate(day, calendar);
}

/** Gives "8 Jan", and adds the year unless the date is in this year or the next few months. */
export function formatDate(day: string, calendar: Calendar, style: MonthStyle = 'short'): string {
  const { dateFormat, language, today } = calendar;
  if (dateFormat === 'ymd') return day;
  const { year, date, month: number } = partsOf(day);
  const month = monthName(number, language, style);
  const distance = daysBetween(today, day);
  // Late in a year, a plain "8 Jan" is the coming one, so the one that has passed needs its year.
  const isPlain =
    year === partsOf(today).year ? distance > 120 - 366 : distance > 0 && distance < 120;
  if (dateFormat === 'mdy')
    return word(language, isPlain ? msg`${month} ${date}` : msg`${month} ${date}, ${year}`);
  return word(language, isPlain ? msg`${date} ${month}` : msg`${date} ${month} ${year}`);
}

/** Gives a text such as "Mon 21 Dec". */
export function formatShortDate(day: string, calendar: Calendar): string {
  return formatWithWeekday(day, calendar, 'short');
}

/** Gives a text such as "Monday 21 December". */
export function formatLongDate(day: string, calendar: Calendar): string {
  return formatWithWeekday(day, calendar, 'long');
}

/** Gives a text such as "December 2026". */
export function formatMonth(day: string, language: Language, style: MonthStyle = 'alone'): string {
  const { year, month } = partsOf(day);
  return word(language, msg`${{ month: monthName(month, language, style) }} ${year}`);
}

export function formatTime(time: string, { clock, language }: Calendar): string {
  if (clock === '24h') return time;
  const hour = Number(time.slice(0, 2));
  const digits = `${hour % 12 || 12}${time.endsWith(':00') ? '' : time.slice(2)}`;
  return word(language, hour < 12 ? msg`${{ time: digits }}am` : msg`${{ time: digits }}pm`);
}

export function weekdayName(day: string, language: Language, style?: WeekdayStyle): string {
  return weekdayNames(language, style)[weekdayOf(day)] ?? '';
}

/** January is month 1. */
export function monthName(month: number, language: Language, style: MonthStyle): string {
  return monthNames(language, style)[month - 1] ?? '';
}

/** Gives a text such as "45 min", "1 h 30 min" or "2 days". `readLength` reads only the English. */
export function formatDuration(length: number, language: Language): string {
  const [days, hours, minutes] = [length / (24 * 60), Math.floor(length / 60), length % 60];
  if (Number.isInteger(days))
    return word(language, msg`${plural(days, { one: '# day', other: '# days' })}`);
  if (hours === 0) return word(language, msg`${minutes} min`);
  return word(language, minutes === 0 ? msg`${hours} h` : msg`${hours} h ${minutes} min`);
}

function formatWithWeekday(day: string, calendar: Calendar, style: 'long' | 'short'): string {
  const weekday = weekdayName(day, calendar.language, style);
  return word(calendar.language, msg`${weekday} ${{ date: formatDate(day, calendar, style) }}`);
}

function appendTime(day: string, time: string, calendar: Calendar): string {
  if (!time) return day;
  return word(calendar.language, msg`${day} ${{ time: formatTime(time, calendar) }}`);
}
