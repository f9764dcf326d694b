import { sql } from 'kysely';
import type { Task } from '../../client/domain/rows';
import type { Sql } from '../db/database';
import { releaseFiles, type TaskIds } from './fileHolders';

/** Tells clients that the task has left its project, by a move or for good. */
export async function leaveTombstone(db: Sql, { tid, pid }: Task, seq: number): Promise<void> {
  await db
    .insertInto('tombstones')
    .values({ kind: 'task', id: tid, pid, seq })
    .onConflict((conflict) => conflict.columns(['kind', 'id', 'pid']).doUpdateSet({ seq }))
    .execute();
}

export async function eraseTask(db: Sql, tid: string): Promise<void> {
  await eraseBelongings(db, [tid]);
  await db.deleteFrom('tasks').where('tid', '=', tid).execute();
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
