import { sql } from 'kysely';
import {
  differences,
  type CommentChange,
  type TaskChange,
} from '../../client/domain/commands/changes';
import { added } from '../../client/domain/history/lists';
import type { Attachment, Task } from '../../client/domain/rows';
import { chunksOf } from '../base/chunks';
import { inserterFor } from '../db/compiledOnce';
import type { Sql } from '../db/database';
import { toStored, type Schema } from '../db/schema';
import { AUTHOR_ONLY } from '../queries/tasks/comments';
import type { SeqOf } from './activity';
import { eraseTasks, leaveTombstones } from './erase';
import { releaseFiles, shareFiles } from './fileHolders';
import { moveCalendarFile } from './moveCalendarFile';
import { beginsStay, endStays } from './saveStays';

const insertRows = inserterFor('tasks');

export async function insertTasks(db: Sql, tasks: Task[], seqOf: SeqOf): Promise<void> {
  for (const chunk of chunksOf(tasks))
    await insertRows(
      db,
      chunk.map((task) => storedTask(task, seqOf(task.pid))),
    );
}

export async function saveTasks(
  db: Sql,
  changes: TaskChange[],
  seqOf: SeqOf,
  uid: string,
): Promise<void> {
  const created = changes.flatMap(({ before, after }) => (before ? [] : after));
  await insertTasks(db, created, seqOf);
  await shareFiles(db, created);

  const leaving = changes.flatMap(({ before, after }) =>
    before && before.pid !== after?.pid ? before : [],
  );
  await leaveTombstones(db, leaving, seqOf);
  await endStays(db, changes, seqOf);
  for (const { before, after } of changes)
    if (before && after) await updateTask(db, before, after, seqOf, uid);
  await eraseTasks(
    db,
    changes.flatMap(({ before, after }) => (after ? [] : before.tid)),
  );
}

async function updateTask(db: Sql, before: Task, after: Task, seqOf: SeqOf, uid: string) {
  const { tid } = before;
  const seq = seqOf(after.pid);
  const { reminder, ...fields } = differences(before, after);
  await db
    .updateTable('tasks')
    .set({
      ...(toStored(fields) as Partial<Schema['tasks']>),
      seq,
      ...(beginsStay(before, after) && { arrivedSeq: seq }),
    })
    .where('tid', '=', tid)
    .execute();
  if (fields.pid) await restampComments(db, tid, seq);
  if (fields.pid) await moveCalendarFile(db, tid, before.pid, after.pid);
  if (fields.attachments) await saveAttachments(db, tid, before.attachments, after.attachments);
  if (reminder !== undefined) await saveReminder(db, after, uid);
}

export async function saveComment(
  db: Sql,
  { pid, before, after: { authorName, isImported, ...comment } }: CommentChange,
  seqOf: SeqOf,
): Promise<void> {
  const row = { ...toStored(comment), seq: seqOf(pid) };
  if (before) await db.updateTable('comments').set(row).where('cid', '=', row.cid).execute();
  else await db.insertInto('comments').values(row).execute();
}

function storedTask({ reminder, ...task }: Task, seq: number): Schema['tasks'] {
  return Object.assign(toStored(task), { seq, arrivedSeq: seq });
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
