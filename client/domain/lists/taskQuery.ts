import type { InferOutput } from 'valibot';
import { dueIn } from '../dates/zones';
import { PRIORITIES, type Comment, type Project, type Task } from '../rows';
import { compileCondition, type Condition } from './conditions';
import { groupKeyOf } from './groups';
import { wordsOf, type IndexedTask } from './indexedTask';
import { isShown } from './lists';
import { latestFirstKey } from './logbook';
import { byTaskOrder, compareText, LIST_START, positionOf, type Position } from './order';
import { alphabeticKey, termsIn, wordsIn } from './search';
import type { TaskQuerySchema } from './taskQuerySchema';

export const SORTS = ['manual', 'due', 'priority', 'title', 'newest'] as const;
export type Sort = (typeof SORTS)[number];

/** Says which tasks a view shows, and in what order. Browser and server run it by `matcherFor`. */
export type TaskQuery = InferOutput<typeof TaskQuerySchema>;

/** A match is a task that a query found, with all that its place in the order depends on. */
export interface Match<Item extends Task | IndexedTask = Task> {
  /** The sort key compares as a plain string, and holds no space. */
  sortKey: string;
  pid: string;
  task: Item;
}

export type TaskMatcher = <Item extends Task | IndexedTask>(task: Item) => Match<Item> | null;

/** Maps a task's id to those of its comments that are held. */
export type CommentMap = Record<string, Comment[]>;

const NO_SECTION = '0000';

/** A place in a list travels in an address, which has room for about this much of a title. */
const SORTED_PART = /^[^\n]{0,1000}/u;

export function narrowQuery(query: TaskQuery, condition: Condition): TaskQuery {
  return { ...query, where: query.where ? ['and', query.where, condition] : condition };
}

export function covers({ pid, withArchived }: TaskQuery, project: Project): boolean {
  if (project.deletedAt) return false;
  return pid === undefined ? !project.archivedAt || withArchived === true : pid === project.pid;
}

export function positionIn({ sortKey, pid, task }: Match<Task | IndexedTask>): Position {
  return `${sortKey} ${pid} ${positionOf(task)}`;
}

/** Sorts as `positionIn` does, without the cost of making the strings. */
export function byMatchOrder(a: Match<Task | IndexedTask>, b: Match<Task | IndexedTask>): number {
  return (
    compareText(a.sortKey, b.sortKey) || compareText(a.pid, b.pid) || byTaskOrder(a.task, b.task)
  );
}

export function isAfter(match: Match<Task | IndexedTask>, position: Position): boolean {
  return position === LIST_START || positionIn(match) > position;
}

/** Returns a function that turns a task of the project into a match, or null if it is left out. */
export function matcherFor(
  query: TaskQuery,
  project: Project,
  comments: CommentMap = {},
): TaskMatcher {
  const relevanceOf = relevanceFor(query.q, project, comments);
  const sections = new Map<string | null, string>(
    project.sections.map(({ sid }, index) => [sid, String(index + 1).padStart(4, '0')]),
  );
  const meetsCondition = query.where
    ? compileCondition(query.where, query.zone, project)
    : () => true;
  return (task) => {
    const relevance = isShown(task, query.show) && meetsCondition(task) ? relevanceOf(task) : null;
    if (relevance === null) return null;
    const group = query.groupBy
      ? `0${groupKeyOf(query.groupBy, task, project, query.zone)}`
      : query.bySection
        ? (sections.get(task.section) ?? NO_SECTION)
        : '0';
    return { sortKey: group + sortKey(query, task, relevance), pid: project.pid, task };
  };
}

/**
 * Returns the lowest sort key that a match can have, or null if that is unknown. In a search, it is
 * that of an open task found by its title.
 */
export function leastSortKeyOf({ sort, bySection, groupBy }: TaskQuery): string | null {
  if (groupBy) return null;
  const group = bySection ? NO_SECTION : '0';
  return sort === 'manual' ? group : sort === 'relevance' ? `${group}0` : null;
}

/** Returns the search terms that a task must hold itself, because its project's name lacks them. */
export function neededTerms({ q = '' }: TaskQuery, { name }: Project): string[] {
  const projectWords = wordsIn(name);
  return termsIn(q).filter((term) => !projectWords.includes(term));
}

/**
 * Relevance is 0 for a match in the title, 1 if it needs the notes, labels or comments, and 2 if it needs
 * the project's name. It is null for no match.
 */
function relevanceFor(q: string | undefined, project: Project, comments: CommentMap) {
  if (q === undefined) return () => 0;
  const terms = termsIn(q);
  const projectWords = wordsIn(project.name);
  const isInProject = terms.map((term) => projectWords.includes(term));

  return (task: Task | IndexedTask) => {
    if (terms.length === 0) return null;
    const said = comments[task.tid];
    const words = said ? wordsOf(task) + wordsOf(said) : wordsOf(task);
    let relevance = 0;
    for (let index = 0; index < terms.length; index++) {
      const at = words.indexOf(terms[index] ?? '');
      if (at < 0 && !isInProject[index]) return null;
      relevance = Math.max(relevance, at < 0 ? 2 : Number(at > words.indexOf('\n')));
    }
    return relevance;
  };
}

function sortKey({ sort, zone }: TaskQuery, task: Task | IndexedTask, relevance: number): string {
  switch (sort) {
    case 'manual':
      return '';
    case 'due':
      return dueKey(task, zone) + priorityKey(task);
    case 'priority':
      return priorityKey(task) + dueKey(task, zone);
    case 'title':
      return alphabeticKey(SORTED_PART.exec(wordsOf(task))?.[0] ?? '');
    case 'newest':
      return latestFirstKey(task.createdAt);
    case 'created':
    case 'updated':
      return task[`${sort}At`];
    case 'completed':
      return latestFirstKey(task.completedAt ?? task.createdAt);
    case 'relevance':
      return String((task.completedAt ? 3 : 0) + relevance);
  }
}

function dueKey(task: Task | IndexedTask, zone: string): string {
  const due = dueIn(task, zone);
  return due ? due.day + (due.time || '24:00') : 'never';
}

function priorityKey({ priority }: Task | IndexedTask): string {
  return String(priority ? PRIORITIES.indexOf(priority) : 9);
}
