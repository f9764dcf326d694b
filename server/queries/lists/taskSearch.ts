import * as v from 'valibot';
import { filterContextOf } from '../../../client/domain/filter/context';
import { filterParser } from '../../../client/domain/filter/parser';
import { END, type Condition } from '../../../client/domain/lists/conditions';
import { LIST_END, LIST_START, type Position } from '../../../client/domain/lists/order';
import { translateParameters } from '../../../client/domain/lists/queryParameters';
import type { TaskQuery } from '../../../client/domain/lists/taskQuery';
import type { QueryParameters } from '../../../client/domain/lists/taskQuerySchema';
import type { Profile } from '../../../client/domain/people/profile';
import { badValues } from '../../../client/domain/refusal';
import type { Task } from '../../../client/domain/rows';
import type { IndexedViewer } from './indexedReads';
import { listProjects } from '../projects/projects';
import { runQuery } from './taskQueries';
import { readProfile } from '../users/users';
import { readEpoch } from '../versions';

export const SORT_CHOICES = (['due', 'priority', 'title', 'created', 'updated'] as const).flatMap(
  (sort) => [sort, `-${sort}` as const],
);

const CURSOR_RULE = 'must be the `next` of an earlier reply';

export const SearchCursor = v.pipe(
  v.string(CURSOR_RULE),
  v.description('The `next` of the page before'),
  v.transform((cursor) => Buffer.from(cursor, 'base64url').toString()),
  v.regex(/^0\S* \w+ \w+-\w+$/, CURSOR_RULE),
);

/** Holds a program's request for a page of tasks. */
export interface TaskSearch extends Pick<
  QueryParameters,
  'pid' | 'label' | 'priority' | 'assignee' | 'dueBefore' | 'q' | 'withArchived' | 'where'
> {
  /** A text in the filter language, which takes the place of `where`. */
  filter?: string | undefined;
  completed?: boolean | undefined;
  dueAfter?: string | undefined;
  /** Each is an id, or `none`. */
  parent?: string | undefined;
  section?: string | undefined;
  sort?: (typeof SORT_CHOICES)[number] | undefined;
  limit: number;
  cursor?: Position | undefined;
}

export async function searchTasks(
  viewer: IndexedViewer,
  { q, filter, completed, dueAfter, parent, section, sort, limit, cursor, ...plain }: TaskSearch,
): Promise<{ tasks: Task[]; next: string | null }> {
  const words = q?.trim() ? q : undefined;
  const profile = await readProfile(viewer);
  const query = translateParameters({
    ...plain,
    ...(parent === 'none' ? { topLevel: true } : { parent }),
    q: words,
    section: section === 'none' ? null : section,
    dueFrom: dueAfter && dueAfter + END,
    show: completed === undefined ? 'all' : completed ? 'completed' : 'open',
    sort: (sort?.replace('-', '') ?? (words ? 'relevance' : 'manual')) as TaskQuery['sort'],
    where: filter?.trim() ? await compileFilter(filter, profile) : plain.where,
    zone: profile.zone,
  });
  const scope = { epoch: await readEpoch(viewer.db), projects: await listProjects(viewer) };
  const page = { query, after: cursor ?? LIST_START, limit, isReversed: sort?.startsWith('-') };
  const { tasks, until } = await runQuery(viewer, scope, page);
  return {
    tasks: tasks.filter(({ deletedAt }) => !deletedAt),
    next: until === LIST_END ? null : Buffer.from(until).toString('base64url'),
  };
}

async function compileFilter(filter: string, profile: Profile): Promise<Condition> {
  const { parseFilter, describeMistake } = await filterParser.load();
  const { condition, mistake } = parseFilter(filter, filterContextOf(profile, Date.now()));
  if (condition) return condition;
  throw badValues([
    { field: 'filter', message: describeMistake(mistake), position: mistake.position },
  ]);
}
