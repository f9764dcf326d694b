import { sql } from 'kysely';
import type { Task } from '../../client/domain/rows';
import { chunksOf } from '../base/chunks';
import type { Sql } from '../db/database';
import type { SeqOf } from './activity';
import { releaseFiles, type TaskIds } from './fileHolders';
import { endAllStays } from './saveStays';

/** Tells clients that these tasks have left their projects, by a move or for good. */
export async function leaveTombstones(db: Sql, tasks: Task[], seqOf: SeqOf): Promise<void> {
  for (const chunk of chunksOf(tasks)) {
    await db
      .insertInto('tombstones')
      .values(chunk.map(({ tid, pid }) => ({ kind: 'task', id: tid, pid, seq: seqOf(pid) })))
      .onConflict((conflict) =>
        conflict.columns(['kind', 'id', 'pid']).doUpdateSet({ seq: sql`excluded.seq` }),
      )
      .execute();
  }
}

export async function eraseTasks(db: Sql, tids: string[]): Promise<void> {
  for (const chunk of chunksOf(tids)) {
    await eraseBelongings(db, chunk);
    await db.deleteFrom('tasks').where('tid', 'in', chunk).execute();
  }
}

/** Deletes a project and all that is in it. Tombstones keep their ids from being used again. */
export async function eraseProject(db: Sql, pid: string): Promise<void> {
  const tasks = db.selectFrom('tasks').where('pid', '=', pid);
  await db
    .insertInto('tombstones')
    .columns(['kind', 'id', 'pid', 'seq'])
    .expression(tasks.select([sql.lit('task').as('kind'), 'tid', 'pid', 'seq']))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await db.insertInto('tombstones').values({ kind: 'project', id: pid, pid, seq: 0 }).execute();

  await endAllStays(db, pid);
  await eraseBelongings(db, tasks.select('tid'));
  const webhooks = db.selectFrom('webhooks').select('wid').where('pid', '=', pid);
  await db
    .deleteFrom('deliveries')
    .where('channel', '=', 'webhook')
    .where('target', 'in', webhooks)
    .execute();
  for (const table of [
    'activity',
    'long_values',
    'caldav_names',
    'caldav_lists',
    'webhooks',
    'tasks',
    'label_counts',
    'members',
    'projects',
  ] as const) {
    await db.deleteFrom(table).where('pid', '=', pid).execute();
  }
}

async function eraseBelongings(db: Sql, tids: TaskIds): Promise<void> {
  const comments = db.selectFrom('comments').where('tid', 'in', tids);
  await db
    .insertInto('tombstones')
    .columns(['kind', 'id', 'pid', 'seq'])
    .expression(
      comments.select([sql.lit('comment').as('kind'), 'cid', sql.lit('').as('pid'), 'seq']),
    )
    .execute();
  await releaseFiles(db, tids);
  for (const table of [
    'activity',
    'long_values',
    'comments',
    'reminders',
    'caldav_tasks',
    'caldav_moves',
  ] as const)
    await db.deleteFrom(table).where('tid', 'in', tids).execute();
}
