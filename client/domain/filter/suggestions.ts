import { msg } from '@lingui/core/macro';
import { matching } from '../lists/search';
import type { Message } from '../messages/i18n';
import type { Folder } from '../people/profile';
import { INBOX_NAME, isActive, labelsIn, sectionsOf } from '../projects';
import { PRIORITIES, type Project } from '../rows';
import { PRIORITY_NAMES } from '../tasks/priorityNames';
import { foldCase, shorten } from '../values/text';
import { isNamedBy, listNamed, readNameTerm, type Named, type NamedKind } from './names';
import { tokensOf, writeName } from './tokens';

export interface Completion {
  text: string;
  hint: Message | undefined;
  /** The whole filter, once this is chosen. */
  filter: string;
}

const TERMS: [term: string, hint?: Message][] = [
  ['today', msg`Due today`],
  ['overdue', msg`Past its date`],
  ['7 days', msg`Due within a week`],
  ['#', msg`A project`],
  ['@', msg`A label`],
  ['/', msg`A section`],
  ...PRIORITIES.map((priority, index): [string, Message] => [
    `p${index + 1}`,
    PRIORITY_NAMES[priority],
  ]),
  ['tomorrow', msg`Due tomorrow`],
  ['this week'],
  ['this month'],
  ['no date'],
  ['during: ', msg`A week or a month`],
  ['due before: ', msg`A date`],
  ['due after: ', msg`A date`],
  ['assigned to: ', msg`A member`],
  ['search: ', msg`Some words`],
  ['blocked', msg`Waits for another task`],
  ['deferred', msg`Has not started`],
  ['recurring'],
  ['subtask'],
  ['no labels'],
  ['no priority'],
  ['##', msg`A folder`],
];

const SIGNS: [sign: string, hint: Message][] = [
  ['& ', msg({ message: 'and', context: 'sign of a filter' })],
  ['| ', msg({ message: 'or', context: 'sign of a filter' })],
  ['& !', msg({ message: 'and not', context: 'sign of a filter' })],
];

const UNKNOWN_NAMES: Record<NamedKind, (name: string) => Message> = {
  folder: (name) => msg`No folder is called “${name}”.`,
  project: (name) => msg`No project is called “${name}”.`,
  section: (name) => msg`No section is called “${name}”.`,
  label: (name) => msg`No label is called “${name}”.`,
  member: (name) => msg`No member is called “${name}”.`,
};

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
    ? valuesAfter(lead, projects, folders).map((value) => [writeName(value), undefined] as const)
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
export function unknownNames(filter: string, projects: Project[], folders: Folder[]): Message[] {
  const inbox: Named = { kind: 'project', id: '', names: [INBOX_NAME] };
  const known = [inbox, ...listNamed(projects, folders)];
  return tokensOf(filter).flatMap(({ text }) => {
    const term = readNameTerm(text);
    if (!term || known.some((each) => isNamedBy(term, each))) return [];
    return UNKNOWN_NAMES[term.kinds[0] ?? 'project'](shorten(term.written));
  });
}

/** Says which names of a filter fit only archived projects, which most pages leave out. */
export function archivedNames(filter: string, projects: Project[]): Message[] {
  const known = projects.filter(({ deletedAt }) => !deletedAt);
  return tokensOf(filter).flatMap(({ text }) => {
    const term = readNameTerm(text);
    if (!term) return [];
    const named = known.filter(({ name }) => isNamedBy(term, { kind: 'project', names: [name] }));
    if (named.length === 0 || named.some(isActive)) return [];
    return msg`The project “${{ name: shorten(term.written) }}” is archived, so its tasks are left out.`;
  });
}
