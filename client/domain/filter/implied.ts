import { addDays } from '../dates/days';
import { compileCondition, END, fitsName, namesOf, type Condition } from '../lists/conditions';
import { destinationsIn, inboxId, labelsIn, newRow, sectionsOf } from '../projects';
import type { Defaults } from '../quickAdd/newTask';
import { PRIORITIES, type Project } from '../rows';
import { BLANK_TASK } from '../tasks/fieldLists';
import type { FilterContext } from './context';
import { readNameTerm } from './names';
import { parseFilter } from './parse';
import { tokensOf, unquoteName } from './tokens';

type Dates = Pick<Defaults, 'start' | 'due' | 'dueTime'>;

/**
 * Returns the fields that a new task needs in order to meet a filter, as far as the filter leaves no
 * doubt. It goes to the project `pid`, or else to the one that the filter singles out, or to the Inbox.
 * It is due on the page's own `day`, unless the filter asks otherwise.
 */
export function impliedBy(
  filter: string,
  context: FilterContext,
  projects: Project[],
  pid?: string,
  day?: string,
): Partial<Defaults> {
  const { condition } = parseFilter(filter, context);
  const required = condition ? partsOf(condition) : [];
  const places = destinationsIn(projects, { uid: context.uid, name: '', email: null });
  const fitting = places.filter((place) => required.every((part) => allows(part, place)));
  const home = pid ?? theOnly(fitting)?.pid ?? inboxId(context.uid);
  const project = [...projects, ...places].find((each) => each.pid === home);
  if (!project) return {};

  const fields: Partial<Defaults> = { pid: project.pid };
  for (const part of required) Object.assign(fields, fieldOf(part, project));
  const labels = required.flatMap((part) => labelOf(part, filter, projects));
  const dates = chooseDates(required, project, context, day);
  return { ...fields, ...(labels.length > 0 && { labels }), ...dates };
}

function partsOf(condition: Condition): Condition[] {
  if (condition[0] !== 'and') return [condition];
  const [, ...parts] = condition;
  return parts.flatMap(partsOf);
}

/** Tells whether a task of the project could meet the condition, as far as its place decides that. */
function allows(condition: Condition, project: Project): boolean {
  const [kind, ...rest] = condition;
  if (kind === 'or') return (rest as Condition[]).some((part) => allows(part, project));
  const values = rest as string[];
  if (kind === 'section') return sectionsOf(project).some(({ name }) => fitsName(values, name));
  if (kind === 'project') return fitsName(values, project.name);
  return kind !== 'pid' || values.includes(project.pid);
}

function fieldOf([kind, ...rest]: Condition, project: Project): Partial<Defaults> {
  const values = rest as string[];
  const isNamed = (name: string) => fitsName(values, name);
  const members = project.members.filter(({ disabled }) => !disabled);
  switch (kind) {
    case 'priority':
      return { priority: PRIORITIES.find((each) => each === values[0]) };
    case 'assignee':
      return { assignee: members.find(({ uid }) => uid === values[0])?.uid };
    case 'member':
      return { assignee: theOnly(members.filter((each) => namesOf(each).some(isNamed)))?.uid };
    case 'section':
      return { section: theOnly(sectionsOf(project).filter(({ name }) => isNamed(name)))?.sid };
    default:
      return {};
  }
}

/** A label that no task has yet is spelled as in the filter. */
function labelOf([kind, ...pieces]: Condition, filter: string, projects: Project[]): string[] {
  if (kind !== 'label' || pieces.length > 1) return [];
  const written = tokensOf(filter).flatMap(({ text }) => {
    const term = readNameTerm(text);
    return term?.kinds[0] === 'label' ? unquoteName(term.written) : [];
  });
  return [...labelsIn(projects), ...written]
    .filter((name) => name.trim() && fitsName(pieces as string[], name))
    .slice(0, 1);
}

/** `today | overdue` asks for a due date, but `today | p1` can be met without one. */
function isAbout(kinds: string[], [kind, ...rest]: Condition): boolean {
  if (kind === 'and' || kind === 'or' || kind === 'not')
    return (rest as Condition[]).every((part) => isAbout(kinds, part));
  // The trait `completed` comes only with `overdue`.
  return kinds.includes(kind === 'is' && rest[0] === 'completed' ? 'due' : kind);
}

/** Of the page's day, no date, today, and the dates that the filter names, takes the first that meets it. */
function chooseDates(
  required: Condition[],
  project: Project,
  { today, zone }: FilterContext,
  day?: string,
): Dates {
  const blank = { ...BLANK_TASK, ...newRow(`${today}T12:00:00Z`), descr: '' };
  const firstFor = (field: string, candidates: Dates[]): Dates => {
    const tests = required
      .filter((part) => isAbout([field], part))
      .map((part) => compileCondition(part, zone, project));
    const meets = ({ start = null, due = null, dueTime = null }: Dates) =>
      tests.every((test) => test({ ...blank, start, due, dueTime }));
    return candidates.find(meets) ?? candidates[0] ?? {};
  };
  const named = (field: string) =>
    required.flatMap((part) => (part[0] === field ? momentIn(part, today) : []));

  // A time that is typed by itself falls on the start, so a start in the past would backdate it.
  const starts = [today, ...named('start').map((moment) => moment.slice(0, 10))];
  const { start } = firstFor('start', [
    {},
    ...starts.filter((each) => each >= today).map((each) => ({ start: each })),
  ]);
  const dues = [day ?? '', '', start ?? today, ...named('due')]
    .filter((moment) => !moment || moment >= (start ?? ''))
    .map((moment) => ({
      due: moment.slice(0, 10) || undefined,
      dueTime: moment.slice(10) || undefined,
    }));
  return { start, ...firstFor('due', dues) };
}

/** Returns the day, with or without a time, that a range names for a new task. */
function momentIn(range: Condition, today: string): string | [] {
  const [, from, before] = range as string[];
  if (!from) return [];
  if (before === from + END) return from;
  const first = addDays(from.slice(0, 10), Number(from.endsWith(END)));
  // A stretch of the past, such as `-7 days`, names none.
  return first > today ? first : [];
}

function theOnly<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
