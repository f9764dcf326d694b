import { msg } from '@lingui/core/macro';
import type { CalendarEntry } from '../../domain/calendars/entries';
import { formatDate, type Calendar } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import type { Message } from '../../domain/messages/i18n';

/** Says why a task is shown on a day on which it is not due. */
export function remarkOn(
  { task, kind }: CalendarEntry,
  calendar: Calendar,
): { alone: Message; withTitle: Message } | undefined {
  const title = task.descr;
  if (kind === 'later') return { alone: msg`Repeats`, withTitle: msg`${title} (repeats)` };
  if (kind !== 'underway') return undefined;
  const due = dueIn(task, calendar.zone);
  if (!due) return { alone: msg`Starts`, withTitle: msg`${title} (starts)` };
  const day = formatDate(due.day, calendar);
  return { alone: msg`Until ${day}`, withTitle: msg`${title} (until ${day})` };
}
