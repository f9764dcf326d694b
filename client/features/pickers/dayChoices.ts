import { usualDays } from '../../domain/dates/calendar';
import { daysBetween } from '../../domain/dates/days';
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
): Choice[] {
  const days = usualDays(calendar);
  return [
    ...days.map(([text, day], index) => ({
      ...FACES[index],
      text,
      hint:
        daysBetween(calendar.today, day) < 2
          ? weekdayName(day).slice(0, 3)
          : formatShortDate(day, calendar),
      isCurrent: days.findIndex((each) => each[1] === current) === index,
      pick: () => pick(day),
    })),
    { icon: 'none', text: 'No date', pick: () => pick(null) },
  ];
}
