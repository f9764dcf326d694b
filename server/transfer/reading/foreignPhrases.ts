import type { Chrono } from 'chrono-node';
import { isDay } from '../../../client/domain/dates/days';
import { wallAt } from '../../../client/domain/dates/zones';
import type { Schedule } from '../../../client/domain/rows';
import { normalizeText } from '../../../client/domain/values/text';
import { Draft } from '../draft';
import { monthNamed } from './months';

export type PhraseReader = (text: string, language: string) => Partial<Schedule> | null;

const LANGUAGES = ['de', 'fr', 'es', 'it', 'pt', 'nl', 'sv'];
const REWORDINGS: [RegExp, string][] = [
  [/^(täglich|dagelijks|diariamente)/, 'every day'],
  [/^(wöchentlich|wekelijks|semanalmente)/, 'every week'],
  [/^(monatlich|maandelijks|mensualmente)/, 'every month'],
  [/^(jährlich|jaarlijks|anualmente)/, 'every year'],
  [
    /^(jede[ns]?|alle|tou(te)?s les|chaque|cada|tod[oa]s( l?[oa]s)?|ogni|elke?|iedere?|varje)(?=[! ])/,
    'every',
  ],
  [/ (um|à|a las|às|alle|om|kl\.?) (?=\d)/, ' at '],
  [/ (uhr|uur)$/, ''],
];

let dictionary: Map<string, string> | undefined;

/** Translates a repeat such as "alle 2 Wochen" word by word. `chrono-node` reads no repeats. */
export function repeatInEnglish(text: string): string {
  const phrase = REWORDINGS.reduce(
    (sofar, [from, to]) => sofar.replace(from, to),
    normalizeText(text).toLowerCase(),
  );
  if (!phrase.startsWith('every')) return text;
  const words = (dictionary ??= new Map(LANGUAGES.flatMap(wordsOf)));
  return phrase.replace(
    /\p{L}[\p{L}-]*/gu,
    (word) => words.get(word) ?? words.get(word.replace(/s$/, '')) ?? word,
  );
}

/** Translates a day and a month, such as "14 Mär", of which `chrono-node` knows only some spellings. */
export function dateInEnglish(text: string): string {
  const [, day = '', name = ''] =
    /^(\d\d?)\.? (?:de )?(\p{L}+)\.?$/u.exec(normalizeText(text)) ?? [];
  const month = monthNamed(name);
  return month
    ? `${day} ${new Date(2000, month - 1).toLocaleDateString('en', { month: 'long' })}`
    : text;
}

/** Returns a function that reads a single date in a language that `chrono-node` knows. */
export async function foreignDateReader({ user, now }: Draft): Promise<PhraseReader> {
  const locales = (await import('chrono-node')) as unknown as Partial<
    Record<string, { casual?: Chrono }>
  >;
  // The library counts in the process's zone, so it is given the user's clock in that zone.
  const reference = new Date(`${wallAt(now, user.zone).day}T00:00`);
  return (text, language) => {
    const written = normalizeText(text);
    const parser =
      written.length < 100 ? locales[language.slice(0, 2).toLowerCase()]?.casual : undefined;
    const [found] = parser?.parse(written, reference, { forwardDate: true }) ?? [];
    if (found?.text !== written || found.end || /\d[/.]\d/.test(written)) return null;
    const joined = (parts: ('year' | 'month' | 'day' | 'hour' | 'minute')[], sign: string) =>
      parts.map((part) => String(found.start.get(part)).padStart(2, '0')).join(sign);
    const due = joined(['year', 'month', 'day'], '-');
    const time = found.start.isCertain('hour') && {
      dueTime: joined(['hour', 'minute'], ':'),
      dueZone: user.zone,
    };
    return isDay(due) ? { due, ...time } : null;
  };
}

/** Pairs a language's weekdays and units of time with the English ones. */
function wordsOf(language: string): [string, string][] {
  const namesIn = (locale: string) => [
    ...Array.from({ length: 7 }, (_, day) =>
      new Date(Date.UTC(2000, 0, day + 1)).toLocaleDateString(locale, {
        weekday: 'long',
        timeZone: 'UTC',
      }),
    ),
    ...['day', 'week', 'month', 'year'].flatMap((unit) =>
      [2, 1].map((count) =>
        count
          .toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' })
          .replace(/^\d\s/, ''),
      ),
    ),
  ];
  const english = namesIn('en');
  return namesIn(language).map((name, index) => [name.toLowerCase(), english[index] ?? name]);
}
