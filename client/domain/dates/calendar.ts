import { ENGLISH, type Language } from '../messages/languages';
import type { Profile } from '../people/profile';
import { addDays, startOfWeek, weekdayOf, weekendOf } from './days';
import type { Calendar } from './wording';
import { wallAt } from './zones';

export function calendarOf(
  { uid, zone, weekStart, clock, dateFormat }: Profile,
  now: number,
  language: Language = ENGLISH,
): Calendar {
  return { uid, zone, weekStart, clock, dateFormat, language, today: wallAt(now, zone).day };
}

/** The days that are offered first when a task is scheduled. */
export function usualDays({ today, weekStart }: Calendar): [name: string, day: string][] {
  return [
    ['Today', today],
    ['Tomorrow', addDays(today, 1)],
    [
      weekendOf(today) === today ? 'Next weekend' : 'This weekend',
      addDays(today, 6 - weekdayOf(today) || 7),
    ],
    ['Next week', addDays(startOfWeek(today, weekStart), 7)],
  ];
}
