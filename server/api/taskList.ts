import * as v from 'valibot';
import { Id, isId } from '../../client/domain/ids';
import { POSITION_PATTERN, positionOf } from '../../client/domain/order';
import { listTasksAcrossProjects } from '../queries/taskPages';
import { jsonReply, reading, type Operation } from './operation';
import { TaskRecord, taskRecord } from './records';

const MAX_LIMIT = 500;
const LIMIT_RULE = `must be a whole number from 1 to ${MAX_LIMIT}`;

const Limit = v.pipe(
  v.string(LIMIT_RULE),
  v.regex(/^[1-9]\d*$/, LIMIT_RULE),
  v.description(`At most ${MAX_LIMIT}`),
  v.transform(Number),
  v.maxValue(MAX_LIMIT, LIMIT_RULE),
);

const Cursor = v.pipe(
  v.string('must be given once'),
  v.description('The `next` of the page before'),
  v.transform((cursor) => {
    const [pid = '', after = ''] = cursor.split('.');
    return { pid, after };
  }),
  v.check(
    ({ pid, after }) => isId(pid) && POSITION_PATTERN.test(after),
    'must be the `next` of an earlier reply',
  ),
);

const list = reading(
  {
    id: 'listTasks',
    summary: 'List tasks across projects, a page at a time',
    methods: ['get'],
    path: '/tasks',
    // Strict, because a filter that was silently ignored would give wrong results.
    query: v.strictObject({
      pid: v.optional(Id),
      completed: v.optional(v.picklist(['true', 'false'], 'must be true or false')),
      limit: v.optional(Limit, '100'),
      cursor: v.optional(Cursor),
    }),
    reply: v.object({ items: v.array(TaskRecord), next: v.nullable(v.string()) }),
  },
  async ({ query: { pid, completed, limit, cursor } }, viewer) => {
    const show = completed ? ({ true: 'completed', false: 'open' } as const)[completed] : 'all';
    const found = await listTasksAcrossProjects(viewer, {
      pid,
      show,
      from: cursor,
      limit: limit + 1,
    });
    const last = found.length > limit ? found[limit - 1] : undefined;
    return jsonReply({
      items: found.slice(0, limit).map(taskRecord),
      next: last ? `${last.pid}.${positionOf(last)}` : null,
    });
  },
);

export const taskListOperations: Operation[] = [list];
