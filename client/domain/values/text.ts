import { msg, plural } from '@lingui/core/macro';
import { word } from '../messages/i18n';
import { cachePerLanguage, ENGLISH, type Language } from '../messages/languages';

// Without a language, a formatter writes English, as the command line and the API do.

const numberFormat = cachePerLanguage((language) => new Intl.NumberFormat(language));
const LIST_FORMATS = {
  // Our English has no comma before "and", which is the British way.
  and: cachePerLanguage((language) => new Intl.ListFormat(language.replace(/^en\b.*/, 'en-GB'))),
  commas: cachePerLanguage((language) => new Intl.ListFormat(language, { style: 'narrow' })),
};

export function formatCount(count: number, language = ENGLISH): string {
  return numberFormat(language).format(count);
}

/** Gives "a, b and c", or with only commas "a, b, c". */
export function formatList(
  items: readonly string[],
  language: Language,
  style: keyof typeof LIST_FORMATS = 'and',
): string {
  return LIST_FORMATS[style](language).format(items);
}

export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatBytes(bytes: number, language = ENGLISH): string {
  if (bytes < 1024)
    return word(language, msg`${plural(bytes, { one: '# byte', other: '# bytes' })}`);
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), 3);
  const exact = bytes / 1024 ** power;
  const rounded = Number(exact.toFixed(exact < 10 ? 1 : 0));
  const size = rounded < 1000 ? formatCount(rounded, language) : rounded;
  if (power === 1) return word(language, msg`${size} kB`);
  return word(language, power === 2 ? msg`${size} MB` : msg`${size} GB`);
}

/** Forms send every line break as CR LF, whatever the text held. */
export function withPlainLineBreaks(value: string): string {
  return value.replace(/\r\n?/g, '\n');
}

/** Prepares a text for comparing without case. Upper case joins ß with ss, and ς with σ. */
export function foldCase(value: string): string {
  return normalizeText(value.toLowerCase().toUpperCase());
}

/**
 * Normalizes a text for comparing. That sorts each run of accents in quadratic time, so a run is cut
 * at 30, which Unicode takes for more than any language needs. U+FF9E and U+FF9F turn into accents.
 */
export function normalizeText(value: string, form = 'NFC'): string {
  return value
    .replace(/[\p{M}\uFF9E\uFF9F]{31,}/gu, (run) => Array.from(run).slice(0, 30).join(''))
    .normalize(form);
}

/** Shortens a title to fit one line of a message. */
export function shorten(title: string): string {
  const characters = Array.from(title);
  return characters.length > 60 ? `${characters.slice(0, 59).join('')}…` : title;
}

/** A message that names a title has its own quotation marks, and needs only `shorten`. */
export function quote(title: string, language = ENGLISH): string {
  return word(language, msg`“${{ title: shorten(title) }}”`);
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
