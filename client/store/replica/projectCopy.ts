import { hasDifferences } from '../../domain/commands/changes';
import { listOf, listsShown, type ListName } from '../../domain/lists/lists';
import { positionOf } from '../../domain/lists/order';
import {
  covers,
  matcherFor,
  positionIn,
  type CommentMap,
  type TaskQuery,
} from '../../domain/lists/taskQuery';
import type { Project, Task } from '../../domain/rows';
import type { Excerpt, ProjectUpdate, Range } from '../../domain/sync/pull';
import type { TrendPoint } from '../../domain/tasks/trend';
import { withGaps, type CommentGaps } from './commentGaps';
import { withComments } from './commentMap';
import { isWhole, isWithin, joinRanges, WHOLE_LIST } from './ranges';
import { taskIn, withRows, type TaskTable } from './taskTable';

/** One project, and as many of its tasks as have been fetched. */
export interface ProjectCopy {
  project: Project;
  tasks: TaskTable;
  comments: CommentMap;
  commentGaps?: CommentGaps | undefined;
  /** Every change up to this `seq` has been applied. */
  cursor: number;
  /** These stretches of each list lack no task, and never will, since pulls bring all changes. */
  ranges: Record<ListName, Range[]>;
  /** No match is missing from these stretches of each query, which are kept by `queryKey`. */
  excerpts: Record<string, Range[]>;
  trend?: TrendPoint[];
}

/** This leaves room for one query for each column of the widest board. */
const EXCERPTS_KEPT = 128;

export function emptyCopy(project: Project): ProjectCopy {
  const ranges = { open: [WHOLE_LIST], completed: [WHOLE_LIST] };
  return { project, tasks: [], comments: {}, cursor: 0, ranges, excerpts: {} };
}

export function queryKey(query: TaskQuery): string {
  return JSON.stringify(query, Object.keys(query).sort());
}

export function applyUpdate(held: ProjectCopy | undefined, update: ProjectUpdate): ProjectCopy {
  const { project, since } = update;
  const base = since === null ? undefined : held;
  // A late reply never replaces newer rows.
  if (base && project.seq < base.project.seq) return base;

  const rangesOf = (list: ListName, count: number) =>
    // Changes since the very start are the whole list, and an empty list has nothing to fetch.
    since === 0 || count === 0
      ? [WHOLE_LIST]
      : joinRanges([
          ...(base?.ranges[list] ?? []),
          ...update.ranges.filter((range) => range.list === list),
        ]);

  return {
    project: base?.project.seq === project.seq ? base.project : project,
    tasks: applyRows(base?.tasks ?? [], update),
    comments: withComments(base?.comments ?? {}, update.comments ?? [], update.removed),
    commentGaps: withGaps(base?.commentGaps, update.commentGaps),
    // If the reply starts beyond the cursor, the next pull must still fetch what lies between.
    cursor: base && (since ?? 0) > base.cursor ? base.cursor : project.seq,
    ranges: {
      open: rangesOf('open', project.pending),
      completed: rangesOf('completed', project.done),
    },
    excerpts: excerptsStillTrue(base, project),
    trend: update.trend ?? base?.trend,
  };
}

/** Tells whether a copy holds all that a query of its project reads. A search also reads the comments. */
export function holdsAllFor({ ranges, commentGaps }: ProjectCopy, { show, q }: TaskQuery): boolean {
  return (
    listsShown(show).every((list) => isWhole(ranges[list])) && (q === undefined || !commentGaps)
  );
}

export function withExcerpts(copy: ProjectCopy, excerpts: Excerpt[]): ProjectCopy {
  const fetched = excerpts
    .filter(({ query }) => covers(query, copy.project) && !holdsAllFor(copy, query))
    .map(({ query, ...range }) => ({ [queryKey(query)]: [range] }));
  return fetched.length > 0
    ? { ...copy, excerpts: joinExcerpts([copy.excerpts, ...fetched]) }
    : copy;
}

/** The merged copy takes the older cursor, so the next pull brings the older rows up to date. */
export function mergeCopies(older: ProjectCopy, newer: ProjectCopy): ProjectCopy {
  const excerpts = Object.entries(newer.excerpts).map(([key, ranges]) => ({
    matchOf: matcherFor(JSON.parse(key) as TaskQuery, newer.project, older.comments),
    ranges,
  }));
  const isSuperseded = (task: Task) => {
    const list = listOf(task);
    if (!list || older.cursor === newer.cursor) return false;
    return (
      isWithin(newer.ranges[list], positionOf(task)) ||
      excerpts.some(({ matchOf, ranges }) => {
        const match = matchOf(task);
        return match && isWithin(ranges, positionIn(match));
      })
    );
  };
  const kept = older.tasks.filter((task) => !isSuperseded(task));
  const joined = (list: ListName) => joinRanges([...older.ranges[list], ...newer.ranges[list]]);
  return {
    ...newer,
    tasks: withRows(kept, newer.tasks),
    comments: withComments(older.comments, Object.values(newer.comments).flat()),
    excerpts:
      older.cursor === newer.cursor
        ? joinExcerpts([older.excerpts, newer.excerpts])
        : newer.excerpts,
    commentGaps: withGaps(older.commentGaps, newer.commentGaps),
    cursor: older.cursor,
    ranges: { open: joined('open'), completed: joined('completed') },
  };
}

function applyRows(held: TaskTable, { removed, tasks }: ProjectUpdate): TaskTable {
  const isNewer = (task: Task) => {
    const known = taskIn(held, task.tid);
    // Bookkeeping changes a row without raising its version.
    return !known || (known.version <= task.version && hasDifferences(known, task));
  };
  const incoming = removed.length > 0 ? tasks : tasks.filter(isNewer);
  return removed.length + incoming.length === 0 ? held : withRows(held, incoming, removed);
}

/** A query reads the project's name and sections, so it can give other tasks once those change. */
function excerptsStillTrue(copy: ProjectCopy | undefined, { version }: Project) {
  return copy?.project.version === version ? copy.excerpts : {};
}

function joinExcerpts(parts: ProjectCopy['excerpts'][]): ProjectCopy['excerpts'] {
  const joined = new Map<string, Range[]>();
  for (const [key, ranges] of parts.flatMap((part) => Object.entries(part))) {
    const earlier = joined.get(key) ?? [];
    joined.delete(key);
    joined.set(key, joinRanges([...earlier, ...ranges]));
  }
  return Object.fromEntries([...joined].slice(-EXCERPTS_KEPT));
}
