import * as v from 'valibot';
import { liveTask } from '../../client/domain/commands/lookups';
import type { Reading } from '../../client/domain/commands/questions';
import { attachmentOf } from '../../client/domain/commands/rules/attachmentRules';
import { attachmentsPath } from '../../client/domain/paths';
import type { Attachment, Role } from '../../client/domain/rows';
import { Id } from '../../client/domain/values/schemas';
import { receiveAttachment } from '../attachments/attach';
import { sendAttachment } from '../attachments/download';
import { withFileIn } from '../http/incomingFiles';
import { recordReply } from './etags';
import { atMostOnce } from './idempotency';
import {
  created,
  jsonReply,
  reading,
  streaming,
  writing,
  type Operation,
  type Params,
} from './operation';
import { Once } from './queryValues';

const AttachmentRecord = v.object({
  aid: Id,
  name: v.string(),
  size: v.number(),
  type: v.string(),
});

const ALL = '/projects/:pid/:tid/attachments';
const ONE = `${ALL}/:aid`;

const list = reading(
  {
    id: 'listAttachments',
    summary: 'List the attachments of a task',
    methods: ['get'],
    path: ALL,
    target: ({ pid, tid }) => liveTask(tid, 'viewer', pid),
    reply: v.array(AttachmentRecord),
  },
  ({ target }) => Promise.resolve(recordReply(target.attachments, 'attachments')),
);

const upload = streaming(
  {
    id: 'addAttachment',
    summary: 'Attach one file to a task',
    methods: ['post'],
    path: ALL,
    target: ({ pid, tid }) => liveTask(tid, 'editor', pid),
    query: v.object({ filename: v.optional(Once) }),
    takesFile: true,
    status: 201,
    reply: AttachmentRecord,
  },
  ({ target: { tid }, query }, { services, caller, request }) =>
    withFileIn(request, query.filename, (file) =>
      receiveAttachment(services, { ...caller, tid }, file, (writer, { intent, digest }) => {
        const attach = async () => {
          await writer.run(intent);
          const [task, { aid }] = [await writer.read(liveTask(tid)), intent.args];
          return created(jsonReply(attachmentOf(task, aid)), `${attachmentsPath(task)}/${aid}`);
        };
        return atMostOnce(writer, request, attach, digest);
      }),
    ),
);

const download = streaming(
  {
    id: 'downloadAttachment',
    summary: 'Download an attachment',
    methods: ['get'],
    path: ONE,
    target: (params) => findAttachment(params, 'viewer'),
    replyType: 'application/octet-stream',
    reply: v.string(),
  },
  async ({ target }, { services, response }) => {
    await sendAttachment(services.files, target, response);
    return undefined;
  },
);

const remove = writing(
  {
    id: 'deleteAttachment',
    summary: 'Delete an attachment for good',
    methods: ['delete'],
    path: ONE,
    *target(params) {
      return { tid: params.tid, aid: (yield* findAttachment(params, 'editor')).aid };
    },
    reply: v.object({ tid: Id, aid: Id }),
  },
  async ({ target }, writer) => {
    await writer.run({ type: 'attachment/delete', args: target });
    return jsonReply(target);
  },
);

export const attachmentOperations: Operation[] = [list, upload, download, remove];

function* findAttachment({ pid, tid, aid }: Params, role: Role): Reading<Attachment> {
  const attachment = attachmentOf(yield* liveTask(tid, 'viewer', pid), aid);
  yield* liveTask(tid, role);
  return attachment;
}
