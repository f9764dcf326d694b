import * as v from 'valibot';
import { PRIORITIES } from '../../client/domain/rows';
import { Day, Id, oneOf } from '../../client/domain/values/schemas';
import { TaskRecord, taskRecord } from '../queries/records';
import { SearchCursor, searchTasks, SORT_CHOICES } from '../queries/lists/taskSearch';
import { jsonReply, reading, type Operation } from './operation';
import { Once, QueryFlag, queryNumber } from './queryValues';

const IdOrNone = v.union([Id, v.literal('none')], 'must be an id, or "none"');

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
      dueAfter: v.optional(v.pipe(Day, v.description('Later days only, in the zone of the user'))),
      pid: v.optional(Id),
      parent: v.optional(IdOrNone),
      section: v.optional(IdOrNone),
      completed: v.optional(QueryFlag),
      sort: v.optional(v.pipe(oneOf(SORT_CHOICES), v.description('`-` reverses the order'))),
      limit: queryNumber(500, 100),
      cursor: v.optional(SearchCursor),
    }),
    reply: v.object({ items: v.array(TaskRecord), next: v.nullable(v.string()) }),
  },
  async ({ query }, viewer) => {
    const { tasks, next } = await searchTasks(viewer, { ...query, withArchived: true });
    return jsonReply({ items: tasks.map(taskRecord), next });
  },
);

export const taskListOperations: Operation[] = [list];
