import { usualDays } from '../../domain/dates/calendar';
import { addDays, daysBetween } from '../../domain/dates/days';
import { formatShortDate, weekdayName, type Calendar } from '../../domain/dates/wording';
import type { Choice } from '../../ui/picker/Choice';
import type { FieldChoice } from './field';

const FACES: Pick<Choice, 'icon' | 'color'>[] = [
  { icon: 'sun', color: 'green' },
  { icon: 'sunrise', color: 'orange' },
  { icon: 'weekend', color: 'blue' },
  { icon: 'nextWeek', color: 'purple' },
];

/** Returns the usual days. Where two names mean the current day, only the first is marked. */
export function dayChoices(
  calendar: Calendar,
  current: string | null | undefined,
): FieldChoice<string>[] {
  const days = usualDays(calendar);
  return days.map(([text, day], index) => ({
    ...FACES[index],
    value: day,
    text,
    hint:
      daysBetween(calendar.today, day) < 2
        ? weekdayName(day, calendar.language, 'short')
        : formatShortDate(day, calendar),
    isCurrent: days.findIndex((each) => each[1] === current) === index,
  }));
}

/** These complete the name of a day that is half typed. */
export function weekdayChoices(calendar: Calendar): FieldChoice<string>[] {
  return [0, 1, 2, 3, 4, 5, 6]
    .map((ahead) => addDays(calendar.today, ahead))
    .map((day) => ({
      icon: 'calendar',
      value: day,
      text: weekdayName(day, calendar.language),
      hint: formatShortDate(day, calendar),
    }));
}
