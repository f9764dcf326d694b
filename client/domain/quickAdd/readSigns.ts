import { LIMITS } from '../limits';
import { isActive, isEditable, labelsIn, sectionsOf } from '../projects';
import { PRIORITIES, type Project } from '../rows';
import { foldCase } from '../values/text';
import type { Fields, PhraseFields } from './fields';
import { standingAlone } from './phrases';

// A phrase with a sign, such as `#Work` or `p1`, is never a guess, so it counts wherever it stands.

export type SignReader = [pattern: RegExp, read: (found: RegExpMatchArray) => PhraseFields | null];

const MINUTES: Record<string, number> = { m: 1, h: 60, d: 24 * 60 };
const LABEL_EDGE = '[\\p{L}\\p{N}\\p{Extended_Pictographic}\\p{Regional_Indicator}]';
const LABEL_END = `(?:${LABEL_EDGE}|[\\p{M}\\p{Emoji_Modifier}])`;

const NEW_LABEL = standingAlone(`@(${LABEL_EDGE}(?:(?:${LABEL_END}|[_/\\u200D-])*${LABEL_END})?)`);
const PRIORITY = standingAlone('p([1-4])');
const REMINDER = standingAlone(
  '!(\\d{1,4}) ?(m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d(?:ays?)?)(?:b| before)?',
);

/** Reads `#Project`, and `#Project/Section` in one word. */
export function projectReader(projects: Project[]): SignReader {
  const active = projects.filter(isActive).filter(isEditable);
  return nameReader('#', [
    ...active.map(({ pid, name }): Named => [name, { pid }]),
    ...active.flatMap((project) =>
      sectionsOf(project).map(({ sid, name }): Named => [
        `${project.name}/${name}`,
        { pid: project.pid, section: sid },
      ]),
    ),
  ]);
}

/** `home` is the project that the task goes to, whose sections and members can be named. */
export function otherSignReaders(projects: Project[], home: Project | undefined): SignReader[] {
  return [
    nameReader(
      '/',
      sectionsOf(home ?? { sections: [] }).map(({ sid, name }) => [name, { section: sid }]),
    ),
    nameReader('\\+', assigneesIn(home)),
    nameReader(
      '@',
      labelsIn(projects).map((name) => [name, { labels: [name] }]),
    ),
    [
      NEW_LABEL,
      ([, name = '']) => (name.length > LIMITS.titleCharacters ? null : { labels: [name] }),
    ],
    [PRIORITY, ([, level]) => ({ priority: PRIORITIES[Number(level) - 1] })],
    [REMINDER, readReminder],
  ];
}

type Named = [name: string, fields: Fields];

/** Tries the longest name first, so that "#Flat move" is not taken for "#Flat". */
function nameReader(sign: string, named: Named[]): SignReader {
  const choices = named
    .map(([name]) => name.replace(/[$()*+.?[\\\]^{|}/]/g, '\\$&'))
    .sort((a, b) => b.length - a.length);
  return [
    standingAlone(`${sign}(${choices.join('|') || '(?!)'})`),
    ([, typed = '']) =>
      (named.find(([name]) => name === typed) ??
        named.find(([name]) => foldCase(name) === foldCase(typed)))?.[1] ?? null,
  ];
}

/** A member is named by their email, name or first name, unless another member shares that. */
function assigneesIn(home: Project | undefined): Named[] {
  const all = (home?.members ?? []).flatMap(({ uid, name, email, disabled }) => {
    const names = new Set(email && !disabled ? [email, name, name.split(' ')[0] ?? name] : []);
    return Array.from(names, (each): Named => [each, { assignee: uid }]);
  });
  return all.filter(
    ([name]) => all.filter(([other]) => foldCase(other) === foldCase(name)).length === 1,
  );
}

function readReminder([, count, unit = '']: RegExpMatchArray): Fields | null {
  const reminder = Number(count) * (MINUTES[unit.charAt(0).toLowerCase()] ?? 1);
  return reminder <= LIMITS.reminderMinutes ? { reminder } : null;
}
