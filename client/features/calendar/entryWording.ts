import type { CalendarEntry } from '../../domain/calendars/entries';
import { formatDate, type Calendar } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';

/** Says why a task is shown on a day on which it is not due. */
export function remarkOn({ task, kind }: CalendarEntry, calendar: Calendar): string | undefined {
  const due = dueIn(task, calendar.zone);
  if (kind === 'underway') return due ? `until ${formatDate(due.day, calendar)}` : 'starts';
  return kind === 'later' ? 'repeats' : undefined;
}
