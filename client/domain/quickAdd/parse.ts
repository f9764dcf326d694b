import { addDays } from '../dates/days';
import type { Calendar } from '../dates/wording';
import { LIMITS } from '../limits';
import { isActive, isEditable, labelsIn } from '../projects';
import { PRIORITIES, type Project, type Task } from '../rows';
import { foldCase } from '../values/text';
import { standingAlone } from './phrases';
import { DUE_PHRASE, readDue } from './readDue';
import { readRepeat, REPEAT_PHRASE } from './readRepeat';

export { readDay } from './readDue';

export type Fields = Partial<
  Pick<Task, 'pid' | 'priority' | 'labels' | 'due' | 'dueTime' | 'repeat' | 'repeatFrom'>
>;

/** A phrase that was understood, and where it stands in the text. */
export interface Match {
  start: number;
  phrase: string;
  fields: Fields;
}

export interface Surroundings {
  calendar: Calendar;
  /** The user's time of day, `HH:MM`. */
  clock: string;
  projects: Project[];
  /** Phrases that the user wants to keep as words of the title. */
  rejected: string[];
}

const PRIORITY_PHRASE = standingAlone('p([1-4])');
const LABEL_PHRASE = standingAlone(
  '@([\\p{L}\\p{N}](?:[\\p{L}\\p{N}\\p{M}_/-]*[\\p{L}\\p{N}\\p{M}])?)',
);
const QUOTED = /"[^"]*"|“[^”]*”/g;

/**
 * Splits what was typed into a title and the fields that it names. Words in quotes are left alone.
 */
export function parseQuickAdd(
  text: string,
  surroundings: Surroundings,
): { descr: string; fields: Fields; matches: Match[] } {
  const matches = text.length > 2 * LIMITS.titleCharacters ? [] : findMatches(text, surroundings);
  let descr = text;
  for (const { start, phrase } of matches.toReversed()) {
    descr = descr.slice(0, start).trimEnd() + descr.slice(start + phrase.length);
  }
  descr = descr.replace(/^[\s,;]+|[\s,;]+$/g, '');
  // A task that is called "Tomorrow" needs its title more than its date.
  if (matches.length === 0 || descr === '') return { descr: text, fields: {}, matches: [] };

  const fields: Fields = {};
  for (const match of matches) Object.assign(fields, match.fields);
  const labels = matches.flatMap((match) => match.fields.labels ?? []);
  if (labels.length > 0) fields.labels = labels;
  if (fields.dueTime && !fields.due && !fields.repeat) {
    fields.due = addDays(surroundings.calendar.today, Number(fields.dueTime < surroundings.clock));
  }
  return { descr, fields, matches };
}

function findMatches(text: string, { calendar, projects, rejected }: Surroundings): Match[] {
  const labels = labelsIn(projects);
  const active = projects.filter(isActive).filter(isEditable);
  const named = <Item>(items: Item[], name: string, nameOf: (item: Item) => string) =>
    items.find((item) => foldCase(nameOf(item)) === foldCase(name));

  const readers: [RegExp, (found: RegExpMatchArray) => Fields | null][] = [
    [
      namePhrase(
        '#',
        active.map(({ name }) => name),
      ),
      ([, name = '']) => ({ pid: named(active, name, (project) => project.name)?.pid }),
    ],
    [
      namePhrase('@', labels),
      ([, name = '']) => ({ labels: [named(labels, name, String) ?? name] }),
    ],
    [LABEL_PHRASE, ([, name = '']) => ({ labels: [name] })],
    [PRIORITY_PHRASE, ([, level]) => ({ priority: PRIORITIES[Number(level) - 1] })],
    [REPEAT_PHRASE, (found) => readRepeat(found, calendar)],
    [DUE_PHRASE, (found) => readDue(found, calendar)],
  ];

  const matches: Match[] = [];
  let unread = text.replace(QUOTED, blanked);
  for (const [pattern, read] of readers) {
    // Of two phrases for the same field the later counts, and the other stays in the title.
    for (const found of [...unread.matchAll(pattern)].reverse()) {
      const [phrase, start] = [found[0], found.index];
      const fields = read(found);
      if (!fields) continue;
      unread = unread.slice(0, start) + blanked(phrase) + unread.slice(start + phrase.length);
      const isSet = Object.keys(fields).some(
        (field) => field !== 'labels' && matches.some((match) => field in match.fields),
      );
      if (!isSet && !rejected.includes(phrase)) matches.push({ start, phrase, fields });
    }
  }
  return matches.sort((a, b) => a.start - b.start);
}

/** Tries the longest name first, so that "#Flat move" is not taken for "#Flat". */
function namePhrase(sign: string, names: string[]): RegExp {
  const choices = names
    .toSorted((a, b) => b.length - a.length)
    .map((name) => name.replace(/[$()*+.?[\\\]^{|}/]/g, '\\$&'));
  return standingAlone(`${sign}(${choices.join('|') || '(?!)'})`);
}

/** Hides a phrase but keeps its length, so that positions in the text stay right. */
function blanked(phrase: string): string {
  return '#'.repeat(phrase.length);
}
