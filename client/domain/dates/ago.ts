import { msg } from '@lingui/core/macro';
import { word } from '../messages/i18n';
import { formatDateTime, type Calendar } from './wording';
import { wallAt } from './zones';

/** Gives "5 min ago" within a day, and otherwise the date and the time. */
export function formatAgo(at: string, now: number, calendar: Calendar): string {
  const minutes = Math.floor((now - Date.parse(at)) / 60_000);
  const hours = Math.floor(minutes / 60);
  if (hours >= 24) return formatMoment(at, calendar);
  if (minutes < 1) return word(calendar.language, msg`just now`);
  return word(calendar.language, hours < 1 ? msg`${minutes} min ago` : msg`${hours} h ago`);
}

export function formatMoment(at: string, calendar: Calendar): string {
  return formatDateTime(wallAt(Date.parse(at), calendar.zone), calendar);
}
