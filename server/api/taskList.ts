import * as v from 'valibot';
import { filterContextOf } from '../../client/domain/filter/context';
import { filterParser } from '../../client/domain/filter/parser';
import type { Condition } from '../../client/domain/lists/conditions';
import { LIST_END, LIST_START } from '../../client/domain/lists/order';
import type { TaskQuery } from '../../client/domain/lists/taskQuery';
import type { Profile } from '../../client/domain/people/profile';
import { badValues } from '../../client/domain/refusal';
import { PRIORITIES } from '../../client/domain/rows';
import { Day, Id, oneOf } from '../../client/domain/values/schemas';
import { listProjects } from '../queries/projects';
import { TaskRecord, taskRecord } from '../queries/records';
import { runQuery } from '../queries/taskQueries';
import { readProfile } from '../queries/users';
import { readEpoch } from '../queries/versions';
import { jsonReply, reading, type Operation } from './operation';

const MAX_LIMIT = 500;
const LIMIT_RULE = `must be a whole number from 1 to ${MAX_LIMIT}`;

const Limit = v.pipe(
  v.string(LIMIT_RULE),
  v.regex(/^[1-9]\d*$/, LIMIT_RULE),
  v.description(`At most ${MAX_LIMIT}`),
  v.transform(Number),
  v.maxValue(MAX_LIMIT, LIMIT_RULE),
);

const Once = v.string('must be given once');

const Cursor = v.pipe(
  Once,
  v.description('The `next` of the page before'),
  v.transform((cursor) => Buffer.from(cursor, 'base64url').toString()),
  v.regex(/^0\d* \w+ \w+-\w+$/, 'must be the `next` of an earlier reply'),
);

const list = reading(
  {
    id: 'listTasks',
    summary: 'List or search tasks across projects, a page at a time',
    methods: ['get'],
    path: '/tasks',
    // The schema is strict, because a filter that was silently ignored would give wrong results.
    query: v.strictObject({
      q: v.optional(
        v.pipe(Once, v.description('Words to find in titles, notes and project names')),
      ),
      filter: v.optional(
        v.pipe(Once, v.description('In the filter language, such as `today & #Work`')),
      ),
      label: v.optional(Once),
      assignee: v.optional(Id),
      priority: v.optional(oneOf(PRIORITIES)),
      dueBefore: v.optional(
        v.pipe(Day, v.description('Earlier days only, in the zone of the user')),
      ),
      pid: v.optional(Id),
      completed: v.optional(v.picklist(['true', 'false'], 'must be true or false')),
      limit: v.optional(Limit, '100'),
      cursor: v.optional(Cursor),
    }),
    reply: v.object({ items: v.array(TaskRecord), next: v.nullable(v.string()) }),
  },
  async ({ query: { q, filter, completed, limit, cursor = LIST_START, ...filters } }, viewer) => {
    const isSearch = q !== undefined && q.trim() !== '';
    const profile = await readProfile(viewer);
    const query: TaskQuery = {
      ...filters,
      ...(isSearch ? { q, sort: 'relevance' } : { sort: 'manual' }),
      show: completed ? ({ true: 'completed', false: 'open' } as const)[completed] : 'all',
      withArchived: true,
      where: filter?.trim() ? await conditionOf(filter, profile) : undefined,
      zone: profile.zone,
    };
    const scope = { epoch: await readEpoch(viewer.db), projects: await listProjects(viewer) };
    const { tasks, until } = await runQuery(viewer, scope, { query, after: cursor, limit });
    return jsonReply({
      items: tasks.filter(({ deletedAt }) => !deletedAt).map(taskRecord),
      next: until === LIST_END ? null : Buffer.from(until).toString('base64url'),
    });
  },
);

export const taskListOperations: Operation[] = [list];

async function conditionOf(filter: string, profile: Profile): Promise<Condition> {
  const { parseFilter, describeMistake } = await filterParser.load();
  const { condition, mistake } = parseFilter(filter, filterContextOf(profile, Date.now()));
  if (condition) return condition;
  throw badValues([
    { field: 'filter', message: describeMistake(mistake), position: mistake.position },
  ]);
}
