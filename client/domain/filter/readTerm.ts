import { END, fitsName, RANGE_TESTS, type Condition } from '../lists/conditions';
import { HAS_DUE_DATE, isOverdue } from '../lists/namedConditions';
import { termsIn } from '../lists/search';
import { PRIORITIES } from '../rows';
import type { FilterContext } from './context';
import type { Expected } from './mistakes';
import { readDays, readMoment, readPeriod } from './readDates';
import { readName } from './tokens';

/** Says what was expected in a term, and how far into it. */
export interface Expectation {
  offset: number;
  expected: Expected;
}

type Read = (context: FilterContext, ...parts: string[]) => Condition | null;

const ANY_NAME = ['', ''];

const not = (condition: Condition): Condition => ['not', condition];

/** These terms are fixed words. */
const WORDS: [pattern: string, Read][] = [
  ['over ?due|od', isOverdue],
  ['no (?:due )?date', () => not(HAS_DUE_DATE)],
  ['no time', () => not(['is', 'timed'])],
  ['((?:next |-)?\\d{1,4} days?)', (context, days) => dateRange(context, 'due', 'during', days)],
  ['p([1-4])', (_, level) => ['priority', PRIORITIES[Number(level) - 1] ?? '']],
  ['no priority', () => ['priority', '']],
  ['no labels?', () => not(['label', ...ANY_NAME])],
  ['assigned', () => not(['assignee', ''])],
  ['assigned to ?: ?me', ({ uid }) => ['assignee', uid]],
  ['assigned to ?: ?others', ({ uid }) => not(['assignee', uid, ''])],
  ['deferred', ({ today }) => ['start', today + END, END]],
  ['recurring', () => ['is', 'recurring']],
  ['subtasks?', () => ['is', 'subtask']],
  ['blocked', () => ['is', 'blocked']],
  ['shared', () => ['is', 'shared']],
  ['(?:view )?all', () => ['and']],
];

/** These begin with a sign or a keyword, and go on with a value, which is the pattern's last part. */
const VALUES: [pattern: string, expected: Expected, Read][] = [
  ['##', 'folder', (context, name) => inFolder(readName(name), context)],
  ['#', 'project', (_, name) => ['project', ...readName(name)]],
  ['/', 'section', (_, name) => ['section', ...readName(name)]],
  ['[@%]', 'label', (_, name) => ['label', ...readName(name)]],
  ['assigned\\s+to\\s*:', 'member', (_, name) => ['member', ...readName(name)]],
  ['search\\s*:', 'words', (_, words) => (termsIn(words)[0] ? ['words', ...termsIn(words)] : null)],
  ['(due|date|start|created)(?:\\s+(before|after|during))?\\s*:', 'date', dateRange],
  ['during\\s*:', 'period', (context, period) => dateRange(context, 'due', 'during', period)],
];

const WORD_READERS = WORDS.map(
  ([pattern, read]) => [new RegExp(`^(?:${pattern})$`, 'i'), read] as const,
);
const VALUE_READERS = VALUES.map(
  ([pattern, ...rest]) => [new RegExp(`^${pattern}\\s*([^]*)`, 'i'), ...rest] as const,
);

/** No term of fixed words is longer. */
const LONGEST_PHRASE = 6;

export function readTerm(term: string, context: FilterContext): Condition | Expectation {
  const whole = readPhrase(term, context);
  if (whole) return whole;
  for (const [pattern, expected, read] of VALUE_READERS) {
    const parts = pattern.exec(term)?.slice(1);
    const value = parts?.at(-1);
    if (!parts || value === undefined) continue;
    const condition = value && read(context, ...parts);
    return condition || { offset: term.length - value.length, expected };
  }
  // In "today p1" the first word is a term, so the mistake is the sign that is missing after it.
  const gap = [...term.matchAll(/\s+/g)]
    .slice(0, LONGEST_PHRASE)
    .findLast(({ index }) => readPhrase(term.slice(0, index), context));
  return gap
    ? { offset: gap.index + gap[0].length, expected: 'sign' }
    : { offset: 0, expected: 'term' };
}

/** Reads fixed words, or a date by itself. */
function readPhrase(term: string, context: FilterContext): Condition | null {
  const plain = term.replace(/\s+/g, ' ');
  const negated = /^not (?!not )/i.test(plain) && readPhrase(plain.slice(4), context);
  if (negated) return not(negated);
  for (const [pattern, read] of WORD_READERS) {
    const found = pattern.exec(plain);
    if (found) return read(context, ...found.slice(1));
  }
  return dateRange(context, 'due', undefined, plain);
}

/** Words such as "next week" are a day, as in quick add. Only `during` makes a period of them. */
function dateRange(context: FilterContext, name = '', side = '', written = ''): Condition | null {
  const field = RANGE_TESTS.find((each) => each === name.toLowerCase()) ?? 'due';
  const date = written.replace(/\s+/g, ' ');
  const isDuring = /during/i.test(side);
  const period = readPeriod(date, context) ?? (isDuring ? readDays(date, context) : null);
  const moment = period && isDuring ? null : readMoment(date, context, field === 'created');
  const [from, before] = moment ? [moment, moment + END] : (period ?? []);
  if (!from || !before) return null;
  if (/before/i.test(side)) return [field, '', from];
  return /after/i.test(side) ? [field, before, END] : [field, from, before];
}

/** Todoist's `##` takes in a project's children. Here a folder plays the parent. */
function inFolder(name: string[], { folders }: FilterContext): Condition {
  const pids = folders.flatMap((folder) => (fitsName(name, folder.name) ? folder.pids : []));
  return ['or', ['pid', ...pids], ['project', ...name]];
}
