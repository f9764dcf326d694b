import { msg } from '@lingui/core/macro';
import { LIMITS } from '../limits';
import type { Message } from '../messages/i18n';
import type { Language } from '../messages/languages';
import { formatCount } from '../values/text';

export interface Mistake {
  /** The place in the filter's text, counted in characters from 1. */
  position: number;
  /** What was expected there, in the English that REST and MCP report. */
  expected: string;
  /** What a page says. The terms that it gives as examples stay English in every language. */
  message: Message;
}

export type Expected = keyof ReturnType<typeof listExpectations>;

export function mistakeAt(position: number, kind: Expected, language: Language): Mistake {
  const [expected, message] = listExpectations(position, language)[kind];
  return { position, expected, message };
}

export function describeMistake({ position, expected }: Mistake): string {
  return `has a mistake at position ${position}: expected ${expected}`;
}

function listExpectations(position: number, language: Language) {
  const levels = LIMITS.filterDepth;
  const characters = formatCount(LIMITS.filterCharacters, language);
  return {
    term: [
      'a term, such as today, p1, #Project or @label',
      msg`At position ${position}, expected a term, such as today, p1, #Project or @label.`,
    ],
    date: [
      'a date, such as tomorrow, 3 Jan or 2030-01-31',
      msg`At position ${position}, expected a date, such as tomorrow, 3 Jan or 2030-01-31.`,
    ],
    period: [
      'a period, such as next week or this month',
      msg`At position ${position}, expected a period, such as next week or this month.`,
    ],
    folder: [
      'the name of a folder or a project',
      msg`At position ${position}, expected the name of a folder or a project.`,
    ],
    project: [
      'the name of a project',
      msg`At position ${position}, expected the name of a project.`,
    ],
    section: [
      'the name of a section',
      msg`At position ${position}, expected the name of a section.`,
    ],
    label: ['the name of a label', msg`At position ${position}, expected the name of a label.`],
    member: ['me, others or a name', msg`At position ${position}, expected me, others or a name.`],
    words: ['some words', msg`At position ${position}, expected some words.`],
    sign: ['& or |', msg`At position ${position}, expected & or |.`],
    signOrBracket: ['&, | or )', msg`At position ${position}, expected &, | or ).`],
    signOrEnd: ['&, | or the end', msg`At position ${position}, expected &, | or the end.`],
    fewerBrackets: [
      `at most ${levels} levels of brackets`,
      msg`At position ${position}, expected at most ${levels} levels of brackets.`,
    ],
    end: [
      `the end, since a filter has at most ${characters} characters`,
      msg`At position ${position}, expected the end, since a filter has at most ${characters} characters.`,
    ],
  } satisfies Record<string, [string, Message]>;
}
