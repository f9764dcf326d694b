import { sql } from 'kysely';
import type { Task } from '../../client/domain/rows';
import type { Sql } from '../db/database';

/** Tells clients that the task has left its project, by a move or for good. */
export async function leaveTombstone(db: Sql, { tid, pid }: Task, seq: number): Promise<void> {
  await db
    .insertInto('tombstones')
    .values({ kind: 'task', id: tid, pid, seq })
    .onConflict((conflict) => conflict.columns(['kind', 'id', 'pid']).doUpdateSet({ seq }))
    .execute();
}

export async function eraseTask(db: Sql, tid: string): Promise<void> {
  await db.deleteFrom('activity').where('tid', '=', tid).execute();
  await db.deleteFrom('tasks').where('tid', '=', tid).execute();
}

/** Leaves only the ids, which stay taken. */
export async function eraseProject(db: Sql, pid: string): Promise<void> {
  const tasks = db.selectFrom('tasks').where('pid', '=', pid);
  await db
    .insertInto('tombstones')
    .columns(['kind', 'id', 'pid', 'seq'])
    .expression(tasks.select([sql.lit('task').as('kind'), 'tid', 'pid', 'seq']))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await db.insertInto('tombstones').values({ kind: 'project', id: pid, pid, seq: 0 }).execute();

  await db.deleteFrom('activity').where('tid', 'in', tasks.select('tid')).execute();
  await db.deleteFrom('activity').where('tid', '=', '').where('pid', '=', pid).execute();
  for (const table of ['tasks', 'members', 'projects'] as const) {
    await db.deleteFrom(table).where('pid', '=', pid).execute();
  }
}
