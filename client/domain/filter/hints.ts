import { msg } from '@lingui/core/macro';
import { formatShortDate } from '../dates/wording';
import { word } from '../messages/i18n';
import type { Project } from '../rows';
import type { FilterContext } from './context';
import { parseFilter } from './parse';
import { readMoment, readPeriod } from './readDates';
import { unknownNames } from './suggestions';
import { replaceTerms } from './terms';
import { tokensOf } from './tokens';

const MOST_WORDS_IN_A_TERM = 8;
const SIGN_WORDS = new Map([
  ['and', '&'],
  ['or', '|'],
]);

/** Turns `today p1` into `today & p1`. Returns null unless the missing signs are all that is wrong. */
export function withMissingSigns(
  filter: string,
  context: FilterContext,
  projects: Project[],
): string | null {
  const isTerm = (text: string) =>
    !parseFilter(text, context).mistake &&
    unknownNames(text, projects, context.folders).length === 0;
  const mended = tokensOf(filter).reduceRight((text, { kind, text: term, start }) => {
    const joined = kind === 'term' && !isTerm(term) && joinTerms(term.split(/\s+/), isTerm);
    return joined ? text.slice(0, start) + joined + text.slice(start + term.length) : text;
  }, filter);
  return mended === filter || parseFilter(mended, context).mistake ? null : mended;
}

/** Each term takes as many words as it can. */
function joinTerms(words: string[], isTerm: (text: string) => boolean): string | null {
  for (let length = Math.min(words.length, MOST_WORDS_IN_A_TERM); length > 0; length--) {
    const [term, rest] = [words.slice(0, length).join(' '), words.slice(length)];
    if (!isTerm(term)) continue;
    if (rest.length === 0) return term;
    const sign = SIGN_WORDS.get(rest[0]?.toLowerCase() ?? '');
    const others = joinTerms(sign ? rest.slice(1) : rest, isTerm);
    return others && `${term} ${sign ?? '&'} ${others}`;
  }
  return null;
}

export interface Widening {
  /** Says which day the term means. */
  note: string;
  /** The term for the whole period, and the filter with it in place of the other. */
  text: string;
  filter: string;
}

/** Finds a term such as `next week`, which reads like a period and is one day. */
export function findWidening(filter: string, context: FilterContext): Widening | null {
  for (const { text: term } of tokensOf(filter)) {
    const [, field, phrase = ''] = /^(?:(due|date|start|created) ?: ?)?(.*)/i.exec(term) ?? [];
    const day = readPeriod(phrase, context) && readMoment(phrase, context);
    if (!day) continue;
    const text = `${field ? `${field} ` : ''}during: ${phrase}`;
    const date = formatShortDate(day, context);
    return {
      note: word(context.language, msg`“${phrase}” is one day, ${date}.`),
      text,
      filter: replaceTerms(filter, (each) => [each === term ? text : each]),
    };
  }
  return null;
}
