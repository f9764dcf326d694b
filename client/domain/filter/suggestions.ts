import { matching } from '../lists/search';
import type { Folder } from '../people/profile';
import { isActive, labelsIn, sectionsOf } from '../projects';
import { PRIORITIES, type Project } from '../rows';
import { capitalized, foldCase, quote } from '../values/text';
import { isNamedBy, listNamed, readNameTerm, type Named } from './names';
import { tokensOf, writeName } from './tokens';

export interface Completion {
  text: string;
  hint: string;
  /** The whole filter, once this is chosen. */
  filter: string;
}

const TERMS: [term: string, hint: string][] = [
  ['today', 'Due today'],
  ['overdue', 'Past its date'],
  ['7 days', 'Due within a week'],
  ['#', 'A project'],
  ['@', 'A label'],
  ['/', 'A section'],
  ...PRIORITIES.map((priority, index): [string, string] => [
    `p${index + 1}`,
    capitalized(priority),
  ]),
  ['tomorrow', 'Due tomorrow'],
  ['this week', ''],
  ['this month', ''],
  ['no date', ''],
  ['during: ', 'A week or a month'],
  ['due before: ', 'A date'],
  ['due after: ', 'A date'],
  ['assigned to: ', 'A member'],
  ['search: ', 'Some words'],
  ['blocked', 'Waits for another task'],
  ['deferred', 'Has not started'],
  ['recurring', ''],
  ['subtask', ''],
  ['no labels', ''],
  ['no priority', ''],
  ['##', 'A folder'],
];

const SIGNS: [sign: string, hint: string][] = [
  ['& ', 'and'],
  ['| ', 'or'],
  ['& !', 'and not'],
];

const NAME_AFTER =
  /^(##|[#/@%]|assigned to: ?|(?:(?:due|date|start|created)(?: before| after| during)?|during): ?)(.*)/i;

/** Offers ways to go on with the term that ends at the caret. */
export function completionsFor(
  filter: string,
  caret: number,
  projects: Project[],
  folders: Folder[],
): Completion[] {
  const [before, after] = [filter.slice(0, caret), filter.slice(caret)];
  const last = tokensOf(before).at(-1);
  const { text: typed, start } = last?.kind === 'term' ? last : { text: '', start: caret };
  const [, lead = '', name = typed] = NAME_AFTER.exec(typed) ?? [];
  const head = before.slice(0, start) + lead.replace(/:$/, ': ');

  const offers = lead
    ? valuesAfter(lead, projects, folders).map((value) => [writeName(value), ''] as const)
    : TERMS;
  const isWhole = last?.kind === ')' || offers.some(([text]) => foldCase(text) === foldCase(name));
  if (isWhole)
    return after.trim()
      ? []
      : SIGNS.map(([sign, hint]) => ({ text: sign, hint, filter: `${before.trimEnd()} ${sign}` }));
  // A completion in the middle of a word replaces the whole word.
  const tail = typed ? after.replace(/^[^\s&|,()]+/, '') : after;
  const all = offers.map(([text, hint]) => ({ text, hint, filter: head + text + tail }));
  return matching(all, name.replace(/^"/, ''));
}

function valuesAfter(lead: string, projects: Project[], folders: Folder[]): string[] {
  const active = projects.filter(isActive);
  const names = (named: { name: string }[]) => [...new Set(named.map(({ name }) => name))];
  if (lead === '##') return names([...folders, ...active]);
  if (lead === '#') return names(active);
  if (lead === '/') return names(active.flatMap(sectionsOf));
  if (/[@%]/.test(lead)) return labelsIn(active);
  if (/^assigned/i.test(lead))
    return [
      'me',
      'others',
      ...names(active.flatMap(({ members }) => members).filter(({ email }) => email)),
    ];
  if (/during/i.test(lead))
    return ['this week', 'next week', 'last week', 'this month', 'next month', 'last month'];
  return ['today', 'tomorrow', 'next week', 'next month', '-7 days'];
}

/** Says which names of a filter fit nothing. That is no mistake, since a name can come and go. */
export function unknownNames(filter: string, projects: Project[], folders: Folder[]): string[] {
  const inbox: Named = { kind: 'project', id: '', names: ['Inbox'] };
  const known = [inbox, ...listNamed(projects, folders)];
  return tokensOf(filter).flatMap(({ text }) => {
    const term = readNameTerm(text);
    if (!term || known.some((each) => isNamedBy(term, each))) return [];
    return `No ${term.kinds[0] ?? ''} is called ${quote(term.written)}.`;
  });
}

/** Says which names of a filter fit only archived projects, which most pages leave out. */
export function archivedNames(filter: string, projects: Project[]): string[] {
  const known = projects.filter(({ deletedAt }) => !deletedAt);
  return tokensOf(filter).flatMap(({ text }) => {
    const term = readNameTerm(text);
    if (!term) return [];
    const named = known.filter(({ name }) => isNamedBy(term, { kind: 'project', names: [name] }));
    if (named.length === 0 || named.some(isActive)) return [];
    return `The project ${quote(term.written)} is archived, so its tasks are left out.`;
  });
}
