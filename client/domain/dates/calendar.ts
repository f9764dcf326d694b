import { msg } from '@lingui/core/macro';
import { word } from '../messages/i18n';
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
export function usualDays({ today, weekStart, language }: Calendar): [name: string, day: string][] {
  return [
    [word(language, msg`Today`), today],
    [word(language, msg`Tomorrow`), addDays(today, 1)],
    [
      word(language, weekendOf(today) === today ? msg`Next weekend` : msg`This weekend`),
      addDays(today, 6 - weekdayOf(today) || 7),
    ],
    [word(language, msg`Next week`), addDays(startOfWeek(today, weekStart), 7)],
  ];
}
