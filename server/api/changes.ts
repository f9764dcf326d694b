import * as v from 'valibot';
import { Id } from '../../client/domain/values/schemas';
import type { Reply } from '../http/reply';
import { readChangeCursor, writeChangeCursor } from '../queries/changes/changeCursor';
import { listChanges } from '../queries/changes/changes';
import { ProjectRecord, projectRecord, TaskRecord, taskRecord } from '../queries/records';
import type { Viewer } from '../queries/viewer';
import { jsonReply, reading, type Operation } from './operation';
import { Once, queryNumber } from './queryValues';

const MOST_TASKS = 1_000;

const cursor = v.optional(
  v.pipe(Once, v.description('The `cursor` of the reply before. Without one, everything')),
);

const shared = {
  path: '/changes',
  reply: v.object({
    projects: v.array(ProjectRecord),
    tasks: v.array(TaskRecord),
    removed: v.array(v.object({ kind: v.picklist(['project', 'task']), id: Id })),
    cursor: v.string(),
    more: v.pipe(v.boolean(), v.description('Whether to ask again at once')),
  }),
};
const limit = queryNumber(MOST_TASKS, 500);

const list = reading(
  {
    ...shared,
    id: 'listChanges',
    summary: 'List the projects and tasks that changed or went after a cursor',
    methods: ['get'],
    query: v.strictObject({ cursor, limit }),
  },
  ({ query }, viewer) => changesReply(viewer, query.cursor, query.limit),
);

const listByPost = reading(
  {
    ...shared,
    id: 'listChangesByPost',
    summary: 'Do the same, with a cursor that is too long for an address',
    methods: ['post'],
    query: v.strictObject({ limit }),
    body: v.strictObject({ cursor }),
  },
  ({ query, body }, viewer) => changesReply(viewer, body.cursor, query.limit),
);

export const changeOperations: Operation[] = [list, listByPost];

async function changesReply(
  viewer: Viewer,
  given: string | undefined,
  most: number,
): Promise<Reply> {
  const from = given ? await readChangeCursor(viewer, given) : { projects: {} };
  const page = await listChanges(viewer, from, most);
  return jsonReply({
    ...page,
    projects: page.projects.map(projectRecord),
    tasks: page.tasks.map(taskRecord),
    cursor: await writeChangeCursor(viewer, page.cursor),
  });
}
