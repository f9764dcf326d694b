import { usualDays } from '../../domain/dates/calendar';
import { addDays, daysBetween } from '../../domain/dates/days';
import { formatShortDate, weekdayName, type Calendar } from '../../domain/dates/wording';
import type { Choice } from '../../ui/picker/Choice';

const FACES: Pick<Choice, 'icon' | 'color'>[] = [
  { icon: 'sun', color: 'green' },
  { icon: 'sunrise', color: 'orange' },
  { icon: 'weekend', color: 'blue' },
  { icon: 'nextWeek', color: 'purple' },
];

/** Returns the usual days and "No date", for the date picker and the task menu. */
export function dayChoices(
  calendar: Calendar,
  current: string | null | undefined,
  pick: (day: string | null) => void,
  none = 'No date',
): Choice[] {
  const days = usualDays(calendar);
  return [
    ...days.map(([text, day], index) => ({
      ...FACES[index],
      text,
      hint:
        daysBetween(calendar.today, day) < 2
          ? weekdayName(day, calendar.language, 'short')
          : formatShortDate(day, calendar),
      isCurrent: days.findIndex((each) => each[1] === current) === index,
      pick: () => pick(day),
    })),
    { icon: 'none', text: none, pick: () => pick(null) },
  ];
}

/** These complete the name of a day that is half typed. */
export function weekdayChoices(calendar: Calendar, pick: (day: string) => void): Choice[] {
  return [0, 1, 2, 3, 4, 5, 6]
    .map((ahead) => addDays(calendar.today, ahead))
    .map((day) => ({
      icon: 'calendar',
      text: weekdayName(day, calendar.language),
      hint: formatShortDate(day, calendar),
      pick: () => pick(day),
    }));
}
