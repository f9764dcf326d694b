import { wordsIn } from '../../../client/domain/lists/search';

/** No two of these languages use the same name for different months. */
const LANGUAGES = 'en en-GB de de-AT fr es it pt nl sv da nb pl ru uk cs tr ro id'.split(' ');

let months: Map<string, number> | undefined;

/** Returns the month, from 1 to 12, for its full or shortened name. */
export function monthNamed(name: string): number | undefined {
  months ??= new Map([...LANGUAGES.flatMap(namesIn), [wordsIn('Mrz'), 3]]);
  return /\p{L}/u.test(name) ? months.get(wordsIn(name)) : undefined;
}

function namesIn(language: string): [string, number][] {
  // Some languages spell a month differently beside a day.
  const styles = (['long', 'short'] as const).flatMap((month) => [
    { month },
    { month, day: 'numeric' as const },
  ]);
  return styles.flatMap((style) => {
    const format = new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, index): [string, number] => {
      const parts = format.formatToParts(Date.UTC(2000, index));
      return [wordsIn(parts.find(({ type }) => type === 'month')?.value ?? ''), index + 1];
    });
  });
}
