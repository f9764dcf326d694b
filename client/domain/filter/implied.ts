import { addDays } from '../dates/days';
import { END, fitsName, namesOf, testFor, type Condition } from '../lists/conditions';
import { destinationsIn, inboxId, labelsIn, newRow, sectionsOf } from '../projects';
import type { Defaults } from '../quickAdd/newTask';
import { PRIORITIES, type Project } from '../rows';
import { BLANK_TASK } from '../tasks/fieldLists';
import type { FilterContext } from './context';
import { readNameTerm } from './names';
import { parseFilter } from './parse';
import { tokensOf, unquoteName } from './tokens';

type DueDate = Pick<Defaults, 'due' | 'dueTime'>;

/**
 * Returns the fields that a new task needs in order to meet a filter, as far as the filter leaves no
 * doubt. It goes to the project `pid`, or else to the one that the filter singles out, or to the Inbox.
 */
export function impliedBy(
  filter: string,
  context: FilterContext,
  projects: Project[],
  pid?: string,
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
  const date = dateMeeting(required.filter(isAboutDueDate), project, context);
  return { ...fields, ...(labels.length > 0 && { labels }), ...date };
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

/** `today | overdue` asks for a date, but `today | p1` can be met without one. */
function isAboutDueDate([kind, ...rest]: Condition): boolean {
  if (kind === 'and' || kind === 'or' || kind === 'not')
    return (rest as Condition[]).every(isAboutDueDate);
  // This trait comes only with `overdue`.
  return kind === 'due' || (kind === 'is' && rest[0] === 'completed');
}

/** Of no date, today, and the dates that the filter names, returns the first that meets the most of it. */
function dateMeeting(
  required: Condition[],
  project: Project,
  { today, zone }: FilterContext,
): DueDate {
  const named = required.flatMap((part): DueDate | [] => {
    if (part[0] !== 'due') return [];
    const [, from, before] = part;
    if (!from) return [];
    const first = addDays(from.slice(0, 10), Number(from.endsWith(END)));
    if (before === from + END) return { due: first, dueTime: from.slice(10) || undefined };
    // A stretch of the past, such as `-7 days`, names no day for a new task.
    return first > today ? { due: first } : [];
  });
  const tests = required.map((part) => testFor(part, project, zone));
  const blank = { ...BLANK_TASK, ...newRow(`${today}T12:00:00Z`), descr: '' };
  const countMet = ({ due = null, dueTime = null }: DueDate) =>
    tests.filter((test) => test({ ...blank, due, dueTime })).length;
  return [{ due: today }, ...named].reduce<DueDate>(
    (best, date) => (countMet(date) > countMet(best) ? date : best),
    {},
  );
}

function theOnly<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
