import { wordsIn } from '../../../client/domain/lists/search';

/** No two of these languages use the same name for different months. */
const LANGUAGES = ['en', 'en-GB', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'pl', 'ru'];

let months: Map<string, number> | undefined;

/** Returns the month, from 1 to 12, for its full or shortened name. */
export function monthNamed(name: string): number | undefined {
  months ??= new Map(LANGUAGES.flatMap(namesIn));
  return months.get(wordsIn(name));
}

function namesIn(language: string): [string, number][] {
  return (['long', 'short'] as const).flatMap((month) => {
    const format = new Intl.DateTimeFormat(language, { day: 'numeric', month, timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, index): [string, number] => {
      const parts = format.formatToParts(Date.UTC(2000, index));
      return [wordsIn(parts.find(({ type }) => type === 'month')?.value ?? ''), index + 1];
    });
  });
}
