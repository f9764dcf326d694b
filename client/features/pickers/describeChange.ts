import {
  formatDuration,
  formatShortDate,
  formatTime,
  type Calendar,
} from '../../domain/dates/wording';
import { describeRepeat } from '../../domain/repeats/wording';
import { countOf } from '../../domain/values/text';
import type { Choice } from '../../ui/picker/Choice';
import type { ScheduleChange } from './target';

/** Words a typed schedule, which leaves the task due on `day`. That day has `count` tasks. */
export function describeChange(
  { start, dueTime, duration, repeat, repeatFrom = 'due' }: ScheduleChange,
  day: string | null | undefined,
  count: number | undefined,
  calendar: Calendar,
): Pick<Choice, 'text' | 'hint'> {
  const days = [start, day]
    .flatMap((each) => (each ? formatShortDate(each, calendar) : []))
    .join(' – ');
  const when = [
    start && !day ? `Starts ${days}` : days,
    dueTime && formatTime(dueTime, calendar),
    duration && formatDuration(duration, calendar.language),
  ]
    .filter(Boolean)
    .join(', ');
  return repeat
    ? {
        text: describeRepeat({ repeat, repeatFrom, repeatStart: day ?? null }, calendar),
        hint: when,
      }
    : { text: when, hint: count ? countOf(count, 'task') : undefined };
}
