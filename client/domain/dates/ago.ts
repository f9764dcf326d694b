import { formatDate, formatTime, type Calendar } from './wording';
import { wallAt } from './zones';

/** Gives "5 min ago" within a day, and otherwise the date and the time. */
export function formatAgo(at: string, now: number, calendar: Calendar): string {
  const minutes = Math.floor((now - Date.parse(at)) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 60) return `${minutes} min ago`;
  return minutes < 24 * 60 ? `${Math.floor(minutes / 60)} h ago` : formatMoment(at, calendar);
}

export function formatMoment(at: string, calendar: Calendar): string {
  const { day, time } = wallAt(Date.parse(at), calendar.zone);
  return `${formatDate(day, calendar)} ${formatTime(time, calendar)}`;
}
