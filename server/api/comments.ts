import * as v from 'valibot';
import { liveTask } from '../../client/domain/commands/lookups';
import { liveComment } from '../../client/domain/commands/rules/commentRules';
import { newId } from '../../client/domain/ids';
import { API_ROOT } from '../../client/domain/paths';
import type { Comment } from '../../client/domain/rows';
import { Id } from '../../client/domain/values/schemas';
import { CommentBody } from '../../client/domain/values/textSchemas';
import type { Writer } from '../commands/writer';
import type { Reply } from '../http/reply';
import { listComments } from '../queries/tasks/comments';
import { CommentRecord, commentRecord, reactionRecords, Reactions } from '../queries/records';
import { ignoring } from './bodies';
import { recordReply, tagFor } from './etags';
import { created, jsonReply, reading, writing, type Operation } from './operation';

const ALL = '/projects/:pid/:tid/comments';
const ONE = `${ALL}/:cid`;

const list = reading(
  {
    id: 'listComments',
    summary: 'List the comments of a task, the oldest first',
    methods: ['get'],
    path: ALL,
    target: ({ pid, tid }) => liveTask(tid, 'viewer', pid),
    reply: v.array(CommentRecord),
  },
  async ({ target }, { db }) =>
    recordReply((await listComments(db, target)).map(commentRecord), 'comments'),
);

const create = writing(
  {
    id: 'createComment',
    summary: 'Comment on a task, in Markdown',
    methods: ['post'],
    path: ALL,
    target: ({ pid, tid }) => liveTask(tid, 'editor', pid),
    body: v.strictObject({
      ...ignoring(CommentRecord.entries),
      cid: v.optional(Id),
      body: CommentBody,
    }),
    status: 201,
    reply: CommentRecord,
  },
  async ({ target: { pid, tid }, body: { cid = newId(), body } }, writer) => {
    await writer.run({ type: 'comment/create', args: { tid, cid, body } });
    return created(
      await savedReply(writer, tid, cid),
      `${API_ROOT}/projects/${pid}/${tid}/comments/${cid}`,
    );
  },
);

const read = reading(
  {
    id: 'readComment',
    summary: 'Read a comment',
    methods: ['get'],
    path: ONE,
    target: (params) => liveComment(params, 'viewer', params.pid),
    reply: CommentRecord,
  },
  ({ target }) => Promise.resolve(commentReply(target.comment)),
);

const update = writing(
  {
    id: 'updateComment',
    summary: 'Edit a comment of your own',
    methods: ['patch', 'put'],
    path: ONE,
    target: (params) => liveComment(params, 'editor', params.pid),
    tagOf: ({ comment }) => commentTag(comment),
    body: v.strictObject({ ...ignoring(CommentRecord.entries), body: v.optional(CommentBody) }),
    reply: CommentRecord,
  },
  async ({ target: { comment }, body: { body } }, writer) => {
    const { tid, cid } = comment;
    await writer.run({ type: 'comment/edit', args: { tid, cid, body } });
    return savedReply(writer, tid, cid);
  },
);

const remove = writing(
  {
    id: 'deleteComment',
    summary: 'Delete a comment of your own',
    methods: ['delete'],
    path: ONE,
    target: (params) => liveComment(params, 'editor', params.pid),
    tagOf: ({ comment }) => commentTag(comment),
    reply: v.object({ tid: Id, cid: Id }),
  },
  async ({ target: { comment } }, writer) => {
    const args = { tid: comment.tid, cid: comment.cid };
    await writer.run({ type: 'comment/delete', args });
    return jsonReply(args);
  },
);

const listReactions = reading(
  {
    id: 'listReactions',
    summary: 'List the reactions to a task. The command `reaction/set` changes them',
    methods: ['get'],
    path: '/projects/:pid/:tid/reactions',
    target: ({ pid, tid }) => liveTask(tid, 'viewer', pid),
    reply: Reactions,
  },
  ({ target }) => Promise.resolve(recordReply(reactionRecords(target.reactions), 'reactions')),
);

export const commentOperations: Operation[] = [list, create, read, update, remove, listReactions];

function commentTag({ cid, body }: Comment): string {
  return tagFor({ cid, body });
}

function commentReply(comment: Comment): Reply {
  return recordReply(commentRecord(comment), commentTag(comment));
}

async function savedReply(writer: Writer, tid: string, cid: string): Promise<Reply> {
  return commentReply((await writer.read(liveComment({ tid, cid }, 'viewer'))).comment);
}
