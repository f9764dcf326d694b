import { sql } from 'kysely';
import {
  differences,
  type CommentChange,
  type TaskChange,
} from '../../client/domain/commands/changes';
import { added } from '../../client/domain/history/lists';
import type { Attachment, Task } from '../../client/domain/rows';
import { inserterFor } from '../db/compiledOnce';
import type { Sql } from '../db/database';
import { toStored, type Schema } from '../db/schema';
import { AUTHOR_ONLY } from '../queries/comments';
import type { SeqOf } from './activity';
import { eraseTask, leaveTombstone } from './erase';
import { releaseFiles } from './fileHolders';
import { moveCalendarFile } from './moveCalendarFile';

const insertRows = inserterFor('tasks');

export function insertTasks(db: Sql, tasks: Task[], seqOf: SeqOf): Promise<void> {
  return insertRows(
    db,
    tasks.map((task) => storedTask(task, seqOf(task.pid))),
  );
}

export async function saveTask(
  db: Sql,
  { before, after }: TaskChange,
  seqOf: SeqOf,
  uid: string,
): Promise<void> {
  if (!before) return;
  const { tid } = before;
  if (before.pid !== after?.pid) await leaveTombstone(db, before, seqOf(before.pid));
  if (!after) return eraseTask(db, tid);

  const seq = seqOf(after.pid);
  const fields = differences(storedTask(before, -1), storedTask(after, seq));
  await db.updateTable('tasks').set(fields).where('tid', '=', tid).execute();
  if (fields.pid) await restampComments(db, tid, seq);
  if (fields.pid) await moveCalendarFile(db, tid, before.pid, after.pid);
  if (fields.attachments) await saveAttachments(db, tid, before.attachments, after.attachments);
  if (before.reminder !== after.reminder) await saveReminder(db, after, uid);
}

export async function saveComment(
  db: Sql,
  { pid, before, after: { authorName, ...comment } }: CommentChange,
  seqOf: SeqOf,
): Promise<void> {
  const row = { ...toStored(comment), seq: seqOf(pid) };
  if (before) await db.updateTable('comments').set(row).where('cid', '=', row.cid).execute();
  else await db.insertInto('comments').values(row).execute();
}

function storedTask({ reminder, ...task }: Task, seq: number): Schema['tasks'] {
  return Object.assign(toStored(task), { seq });
}

/**
 * Stamps a moved task's comments as new to its new project. Deleted comments are stamped so that
 * only their authors get them.
 */
async function restampComments(db: Sql, tid: string, seq: number) {
  await db
    .updateTable('comments')
    .set({
      seq: sql`case when "deletedAt" is null then ${sql.lit(seq)} else ${sql.lit(AUTHOR_ONLY)} end`,
    })
    .where('tid', '=', tid)
    .execute();
}

async function saveAttachments(db: Sql, tid: string, before: Attachment[], after: Attachment[]) {
  const idOf = ({ aid }: Attachment) => aid;
  for (const { aid } of added(before, after, idOf))
    await db.updateTable('files').set({ tid, keepUntil: null }).where('aid', '=', aid).execute();
  for (const { aid } of added(after, before, idOf)) await releaseFiles(db, [tid], aid);
}

async function saveReminder(db: Sql, { tid, reminder: minutes }: Task, uid: string) {
  await db.deleteFrom('reminders').where('tid', '=', tid).where('uid', '=', uid).execute();
  if (minutes !== null)
    await db.insertInto('reminders').values({ tid, uid, minutes, firedFor: '' }).execute();
}
