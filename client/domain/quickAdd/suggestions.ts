import { containsAll, matching } from '../lists/search';
import { isActive, isEditable, labelsIn, sectionsOf } from '../projects';
import type { Color, Project } from '../rows';
import { foldCase } from '../values/text';

export interface Suggestion {
  text: string;
  /** What stands after the sign once it is chosen, if that is not its text. */
  handle?: string;
  color?: Color;
}

export interface Suggestions {
  sign: string;
  /** Where the sign stands, and what has been typed after it. */
  start: number;
  typed: string;
  items: Suggestion[];
}

const MOST_SUGGESTIONS = 6;
const LAST_SIGN = /(?<=^|\s)([#/@+])((?:[^\s/](?:(?!\s[#/@+]).){0,40})?)$/u;

/** Finds the names that could complete the word before the caret. `pid` is the task's project. */
export function suggestionsFor(
  beforeCaret: string,
  projects: Project[],
  pid: string,
): Suggestions | null {
  const {
    1: sign,
    2: typed = '',
    index: start = 0,
  } = LAST_SIGN.exec(beforeCaret) ?? ({} as Partial<RegExpExecArray>);
  if (!sign || /\s\/\/\s/.test(beforeCaret)) return null;
  const all = namesFor(
    sign,
    projects,
    projects.find((project) => project.pid === pid),
  );
  // A whole name needs no help, so Enter adds the task.
  if (all.some(({ text, handle = text }) => foldCase(handle) === foldCase(typed.trimEnd())))
    return null;
  const items = matching(all, typed)
    .filter(({ text }) => !typed || containsAll(text, typed))
    .slice(0, MOST_SUGGESTIONS);
  return items.length > 0 ? { sign, start, typed, items } : null;
}

function namesFor(sign: string, projects: Project[], home: Project | undefined): Suggestion[] {
  const active = projects.filter(isActive);
  if (sign === '#')
    return active.filter(isEditable).map(({ name, color }) => ({ text: name, color }));
  if (sign === '@') return labelsIn(active).map((text) => ({ text }));
  if (!home) return [];
  if (sign === '/') return sectionsOf(home).map(({ name }) => ({ text: name, color: home.color }));
  return home.members.flatMap(({ name, email, disabled }) => {
    const hasNamesake =
      home.members.filter((other) => foldCase(other.name) === foldCase(name)).length > 1;
    return email && !disabled
      ? { text: hasNamesake ? `${name} (${email})` : name, handle: hasNamesake ? email : name }
      : [];
  });
}
