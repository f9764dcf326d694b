import { msg } from '@lingui/core/macro';
import { derivedId } from '../../ids';
import { Refusal, refusal } from '../../refusal';
import type { Comment, Role, Task } from '../../rows';
import { shorten } from '../../values/text';
import { hasDifferences, type Change } from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { refuseClashes } from '../late/clashes';
import { mergeEdit } from '../late/mergeEdits';
import { refuseNewReaders } from '../late/readers';
import { tooLate, unseenOn } from '../late/unseen';
import { liveTask, missing, requireUnused } from '../lookups';
import { ask, type Reading } from '../questions';

interface Which {
  tid: string;
  cid: string;
}

export function* createComment(
  { tid, cid, body }: Args<'comment/create'>,
  context: Context,
): Decision {
  const { uid, now } = context;
  const task = yield* liveTask(tid);
  yield* refuseNewReaders(task, context);
  yield* requireUnused('comment', [cid]);
  const { name } = yield* ask('profile', false);
  const times = { createdAt: now, editedAt: null, deletedAt: null };
  const comment = { cid, tid, author: uid, authorName: name, body, reactions: [], ...times };
  return {
    changes: changesFor(task, null, comment),
    label: msg`Commented on “${{ name: shorten(task.descr) }}”`,
    undo: [{ type: 'comment/delete', args: { tid, cid, was: { body } } }],
  };
}

export function* editComment(
  { was, merge, body: given, ...which }: Args<'comment/edit'>,
  context: Context,
): Decision {
  const { uid, now } = context;
  const { task, comment } = yield* ownComment(which, uid);
  const { body } = mergeEdit(comment, 'body', {
    fields: { body: given ?? comment.body },
    was,
    merge,
  });
  if (body !== comment.body && comment.isImported) throw rewordingRefused();
  if (body !== comment.body) yield* refuseNewReaders(task, context);
  return {
    changes: body === comment.body ? [] : reviseComment(task, comment, { body, editedAt: now }),
    label: msg`Edited a comment on “${{ name: shorten(task.descr) }}”`,
    undo: [{ type: 'comment/edit', args: { ...which, body: comment.body, was: { body } } }],
  };
}

export function* deleteComment(
  { was, ...which }: Args<'comment/delete'>,
  context: Context,
): Decision {
  const { uid, now } = context;
  const { task, comment } = yield* ownComment(which, uid);
  refuseClashes<Comment>(comment, was);
  // Only the undo keeps a deleted text. A plain form does not say which text it deletes, so the
  // check goes by what its page had seen.
  const unseen = was?.body === undefined ? yield* unseenOn([task], context) : [];
  if (unseen.some(({ type, actor }) => type === 'comment/edit' && actor === uid))
    throw tooLate('comment.editedMeanwhile');
  const trace = comment.isImported && { digest: digestOf(comment.body) };
  return {
    changes: reviseComment(task, comment, { body: '', deletedAt: now, ...trace }),
    label: msg`Deleted a comment on “${{ name: shorten(task.descr) }}”`,
    undo: [{ type: 'comment/restore', args: { ...which, body: comment.body } }],
    assumed: { was: { body: comment.body } },
  };
}

export function* restoreComment(
  { body, ...which }: Args<'comment/restore'>,
  context: Context,
): Decision {
  const task = yield* liveTask(which.tid);
  const comment = yield* ask('comment', which);
  if (!comment?.deletedAt) throw refusal(404, 'comment.notDeleted');
  requireAuthor(comment, context.uid);
  if (comment.isImported && comment.digest !== digestOf(body)) throw rewordingRefused();
  yield* refuseNewReaders(task, context);
  return {
    changes: reviseComment(task, comment, { body, deletedAt: null }),
    label: msg`Restored a comment on “${{ name: shorten(task.descr) }}”`,
    undo: [{ type: 'comment/delete', args: { ...which, was: { body } } }],
  };
}

export function* liveComment(
  { tid, cid }: Which,
  role: Role,
  pid?: string,
): Reading<{ task: Task; comment: Comment }> {
  yield* liveTask(tid, 'viewer', pid);
  const comment = yield* ask('comment', { tid, cid });
  if (!comment || comment.deletedAt) throw missing('comment');
  return { task: yield* liveTask(tid, role), comment };
}

export function reviseComment(task: Task, before: Comment, fields: Partial<Comment>): Change[] {
  return hasDifferences(before, fields) ? changesFor(task, before, { ...before, ...fields }) : [];
}

function* ownComment(which: Which, uid: string): Reading<{ task: Task; comment: Comment }> {
  const found = yield* liveComment(which, 'editor');
  requireAuthor(found.comment, uid);
  return found;
}

function requireAuthor({ author }: Comment, uid: string): void {
  if (author !== uid) throw refusal(403, 'comment.notAuthor');
}

function rewordingRefused(): Refusal {
  return refusal(403, 'comment.imported');
}

function digestOf(body: string): string {
  return derivedId('', body.trim());
}

function changesFor(task: Task, before: Comment | null, after: Comment): Change[] {
  const step = Number(!after.deletedAt) - Number(before?.deletedAt === null);
  return [
    { kind: 'task', before: task, after: { ...task, comments: task.comments + step } },
    { kind: 'comment', pid: task.pid, before, after },
  ];
}
