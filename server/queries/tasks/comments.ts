import { sql } from 'kysely';
import { byCommentOrder } from '../../../client/domain/comments/comments';
import type { Comment, Reaction, Task } from '../../../client/domain/rows';
import { chunksOf } from '../../base/chunks';
import type { Sql } from '../../db/database';
import { listFrom } from '../../db/schema';
import type { Viewer } from '../viewer';

// These queries do not check access, because their tasks were read through the user's memberships.

/**
 * A deleted comment gets this `seq` when its task moves to another project. It is then sent only to
 * its author, who needs it to undo the deletion.
 */
export const AUTHOR_ONLY = 0;

type Selection = ReturnType<typeof commentsOf>;

/** Lists a task's comments, the oldest first. With `limit`, it lists only the latest ones before a place. */
export async function listComments(
  db: Sql,
  task: Task,
  limit?: number,
  before = '',
): Promise<Comment[]> {
  if (task.comments === 0) return [];
  let live = commentsOf(db, [task.tid]).where('deletedAt', 'is', null);
  if (before) {
    const [time = '', cid = ''] = before.split('_');
    live = live.where((row) => row(row.refTuple('createdAt', 'cid'), '<', row.tuple(time, cid)));
  }
  const latest = live.orderBy('createdAt', 'desc').orderBy('cid', 'desc');
  return (await fetchComments(limit === undefined ? latest : latest.limit(limit))).reverse();
}

export async function findComment(db: Sql, tid: string, cid: string): Promise<Comment | undefined> {
  return (await fetchComments(commentsOf(db, [tid]).where('cid', '=', cid)))[0];
}

export function listCommentsOfAll(
  db: Sql,
  tasks: Pick<Task, 'tid' | 'comments'>[],
): Promise<Comment[]> {
  const discussed = tasks.filter(({ comments }) => comments > 0);
  return fetchFor(db, discussed, (query) => query.where('deletedAt', 'is', null));
}

/** Lists the comments that changed after a cursor, including deleted ones. */
export function listChangedComments(
  { db, uid }: Viewer,
  tasks: Task[],
  since: number,
): Promise<Comment[]> {
  return fetchFor(db, tasks, (query) =>
    query.where((row) =>
      row('comments.seq', '>', since).or(row.and({ 'comments.seq': AUTHOR_ONLY, author: uid })),
    ),
  );
}

async function fetchFor(
  db: Sql,
  tasks: Pick<Task, 'tid'>[],
  narrow: (query: Selection) => Selection,
) {
  const found: Comment[][] = [];
  for (const tids of chunksOf(tasks.map(({ tid }) => tid)))
    found.push(await fetchComments(narrow(commentsOf(db, tids))));
  return found.flat().sort(byCommentOrder);
}

function commentsOf(db: Sql, tids: string[]) {
  return db
    .selectFrom('comments')
    .innerJoin('users', 'users.uid', 'comments.author')
    .select(['cid', 'tid', 'author', 'body', 'reactions', 'createdAt', 'editedAt', 'deletedAt'])
    .select(['signature', 'digest'])
    .select(sql<string>`coalesce(signature, name)`.as('authorName'))
    .where('tid', 'in', tids);
}

async function fetchComments(query: Selection): Promise<Comment[]> {
  const rows = await query.execute();
  return rows.map(({ signature, digest, ...row }) => {
    const comment: Comment = Object.assign(row, { reactions: listFrom<Reaction>(row.reactions) });
    if (signature !== null) comment.isImported = true;
    if (digest) comment.digest = digest;
    return comment;
  });
}
