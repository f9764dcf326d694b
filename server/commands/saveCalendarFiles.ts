import type { Task } from '../../client/domain/rows';
import type { Sql } from '../db/database';
import type { Schema } from '../db/schema';
import { Writer } from './writer';

// What a CalDAV client wrote beside a task's fields means nothing to any rule, and no tab holds it.
// It is saved in the transaction of the client's commands, and follows its task from then on.

export interface Given {
  todoUid: string;
  kept: string;
  awaitedParent?: string | null;
}

export async function saveGiven(writer: Writer, tid: string, given: Given): Promise<void> {
  await writer.markChanged(tid);
  await writer.db
    .insertInto('caldav_tasks')
    .values({ tid, ...given })
    .onConflict((conflict) => conflict.column('tid').doUpdateSet(given))
    .execute();
}

/** Gives a task's file a name that no other task outside the trash has in its project. */
export async function renameFile(
  { db }: Writer,
  { pid, tid }: Pick<Task, 'pid' | 'tid'>,
  { from, to }: { from?: string; to: string },
): Promise<void> {
  if (from) await saveName(db, { pid, tid, name: from, isFormer: 1 });
  await saveName(db, { pid, tid, name: to, isFormer: 0 });
}

async function saveName(db: Sql, row: Schema['caldav_names']): Promise<void> {
  await db
    .insertInto('caldav_names')
    .values(row)
    .onConflict((conflict) => conflict.columns(['pid', 'name']).doUpdateSet(row))
    .execute();
}
