import { sql, type SelectQueryBuilder } from 'kysely';
import type { Task } from '../../client/domain/rows';
import { chunksOf } from '../base/chunks';
import type { Sql } from '../db/database';
import type { Schema } from '../db/schema';

export type TaskIds = string[] | SelectQueryBuilder<Schema, 'tasks', { tid: string }>;

/** Only a copy has files from its start. It shares their bytes, which never change. */
export async function shareFiles(db: Sql, newTasks: Task[]): Promise<void> {
  const rows = newTasks.flatMap(({ tid, attachments }) =>
    attachments.map(({ aid }) => ({ aid, tid })),
  );
  for (const chunk of chunksOf(rows)) await db.insertInto('file_copies').values(chunk).execute();
}

/**
 * Takes one file, or all, from some tasks. Each passes to a copy that still has it. A file that no
 * task holds any more is left for the next sweep.
 */
export async function releaseFiles(db: Sql, tids: TaskIds, aid?: string): Promise<void> {
  const isMeant = aid ? sql<boolean>`aid = ${aid}` : sql<boolean>`true`;
  const held = db.selectFrom('files').select('aid').where('tid', 'in', tids);
  const shared = db.selectFrom('file_copies').select('aid').where('tid', 'in', tids);
  // The holders may be in different projects. This locks the files, so that they let go one at a time.
  await db
    .updateTable('files')
    .set({ size: sql`size` })
    .where('aid', 'in', held.union(shared))
    .where(isMeant)
    .execute();

  await db.deleteFrom('file_copies').where('tid', 'in', tids).where(isMeant).execute();
  const heir = sql<string | null>`(select min(tid) from file_copies where aid = files.aid)`;
  await db
    .updateTable('files')
    .set({ tid: heir, keepUntil: sql`case when ${heir} is null then '' end` })
    .where('tid', 'in', tids)
    .where(isMeant)
    .execute();
}
