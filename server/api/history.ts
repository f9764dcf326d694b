import * as v from 'valibot';
import { liveProject, liveTask } from '../../client/domain/commands/lookups';
import { entriesPerPage, HISTORY_PLACE_PATTERN } from '../../client/domain/history/entries';
import type { Reply } from '../http/reply';
import { listHistory } from '../queries/history/history';
import { HistoryRecord, historyRecorder } from '../queries/history/historyRecords';
import type { Viewer } from '../queries/viewer';
import { recordReply } from './etags';
import { reading, type Operation } from './operation';

const CURSOR_RULE = 'must be the `next` of an earlier reply';

const shared = {
  methods: ['get' as const],
  query: v.object({
    cursor: v.optional(
      v.pipe(v.string(CURSOR_RULE), v.regex(HISTORY_PLACE_PATTERN, CURSOR_RULE)),
      '',
    ),
  }),
  reply: v.object({
    items: v.array(HistoryRecord),
    next: v.nullable(v.string()),
  }),
};

const ofProject = reading(
  {
    ...shared,
    id: 'listProjectHistory',
    summary: 'List what happened in a project, the latest first',
    path: '/projects/:pid/history',
    target: ({ pid }) => liveProject(pid, 'viewer'),
  },
  ({ target: { pid }, query }, viewer) => historyReply(viewer, { pid }, query.cursor),
);

const ofTask = reading(
  {
    ...shared,
    id: 'listTaskHistory',
    summary: 'List what happened to a task, the latest first',
    path: '/projects/:pid/:tid/history',
    target: ({ pid, tid }) => liveTask(tid, 'viewer', pid),
  },
  ({ target: { pid, tid }, query }, viewer) => historyReply(viewer, { pid, tid }, query.cursor),
);

export const historyOperations: Operation[] = [ofProject, ofTask];

async function historyReply(
  viewer: Viewer,
  subject: { pid: string; tid?: string },
  before: string,
): Promise<Reply> {
  const page = { ...subject, before, isBrief: false };
  const found = await listHistory(viewer, page);
  const entries = found.slice(0, entriesPerPage(page));
  const items = entries.map(await historyRecorder(viewer, { namesTask: !subject.tid }));
  return recordReply(
    { items, next: found.length > entries.length ? entries.at(-1)?.id : null },
    'history',
  );
}
