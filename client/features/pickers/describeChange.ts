import { msg } from '@lingui/core/macro';
import {
  formatDuration,
  formatShortDate,
  formatTime,
  type Calendar,
} from '../../domain/dates/wording';
import { word } from '../../domain/messages/i18n';
import { describeRepeat } from '../../domain/repeats/wording';
import { formatList } from '../../domain/values/text';
import type { Choice } from '../../ui/picker/Choice';
import { describeDayCount } from './dayCounts';
import type { ScheduleChange } from './target';

/** Words a typed schedule, which leaves the task due on `day`. That day has `count` tasks. */
export function describeChange(
  { start, dueTime, duration, repeat, repeatFrom = 'due' }: ScheduleChange,
  day: string | null | undefined,
  count: number | undefined,
  calendar: Calendar,
): Pick<Choice, 'text' | 'hint'> {
  const { language } = calendar;
  const days = [start, day]
    .flatMap((each) => (each ? formatShortDate(each, calendar) : []))
    .join(' – ');
  const parts = [
    start && !day ? word(language, msg`Starts ${{ day: days }}`) : days,
    dueTime ? formatTime(dueTime, calendar) : '',
    duration ? formatDuration(duration, language) : '',
  ];
  const when = formatList(parts.filter(Boolean), language, 'commas');
  return repeat
    ? {
        text: describeRepeat({ repeat, repeatFrom, repeatStart: day ?? null }, calendar),
        hint: when,
      }
    : { text: when, hint: describeDayCount(count, language) };
}
