import { cachePerLanguage, type Language } from '../messages/languages';

// Only names come from `Intl`. Its whole dates would ignore the user's date order and clock, and
// their punctuation differs from one version to the next.

const WEEKDAY_NAMES = {
  long: cacheNames('weekday', { weekday: 'long' }),
  short: cacheNames('weekday', { weekday: 'short' }),
  narrow: cacheNames('weekday', { weekday: 'narrow' }),
};

// Many languages inflect a month that stands beside a day.
const MONTH_NAMES = {
  long: cacheNames('month', { month: 'long', day: 'numeric' }),
  short: cacheNames('month', { month: 'short', day: 'numeric' }),
  alone: cacheNames('month', { month: 'long' }),
};

export type WeekdayStyle = keyof typeof WEEKDAY_NAMES;
export type MonthStyle = keyof typeof MONTH_NAMES;

/** The list begins with Sunday. */
export function weekdayNames(language: Language, style: WeekdayStyle = 'long'): string[] {
  return WEEKDAY_NAMES[style](language);
}

export function monthNames(language: Language, style: MonthStyle): string[] {
  return MONTH_NAMES[style](language);
}

function cacheNames(part: 'weekday' | 'month', options: Intl.DateTimeFormatOptions) {
  return cachePerLanguage((language) => {
    const format = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
    return Array.from({ length: part === 'month' ? 12 : 7 }, (_, index) => {
      // The year 2023 began on a Sunday.
      const date = part === 'month' ? Date.UTC(2023, index) : Date.UTC(2023, 0, 1 + index);
      return format.formatToParts(date).find(({ type }) => type === part)?.value ?? '';
    });
  });
}
