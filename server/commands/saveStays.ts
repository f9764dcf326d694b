import { sql } from 'kysely';
import type { TaskChange } from '../../client/domain/commands/changes';
import type { Task } from '../../client/domain/rows';
import { chunksOf } from '../base/chunks';
import { groupedBy } from '../base/groupedBy';
import type { Sql } from '../db/database';
import type { SeqOf } from './activity';

// A stay is the time that a task spends in one project, outside its trash. By these, `/changes` names
// as removed just the tasks that a program had.

/** Tells whether a change takes a task out of the trash, or into another project. */
export function beginsStay(before: Task, after: Task): boolean {
  return !after.deletedAt && (before.deletedAt !== null || before.pid !== after.pid);
}

/** Records the stays that the changes end. This must run before the tasks' rows are changed. */
export async function endStays(db: Sql, changes: TaskChange[], seqOf: SeqOf): Promise<void> {
  const leaving = changes.flatMap(({ before, after }) =>
    before && !before.deletedAt && (after?.deletedAt ?? before.pid !== after?.pid) ? before : [],
  );
  for (const [pid, tasks] of groupedBy(leaving, (task) => task.pid)) {
    for (const tids of chunksOf(tasks.map(({ tid }) => tid)))
      await insertStays(db, liveTasks(db).where('tid', 'in', tids), seqOf(pid));
  }
}

/** Records the stays of all tasks of a project that is about to be erased. */
export async function endAllStays(db: Sql, pid: string): Promise<void> {
  const { seq } = await db
    .selectFrom('projects')
    .select('seq')
    .where('pid', '=', pid)
    .executeTakeFirstOrThrow();
  await insertStays(db, liveTasks(db).where('pid', '=', pid), seq);
}

function liveTasks(db: Sql) {
  return db.selectFrom('tasks').where('deletedAt', 'is', null);
}

async function insertStays(db: Sql, tasks: ReturnType<typeof liveTasks>, leftSeq: number) {
  await db
    .insertInto('past_stays')
    .columns(['pid', 'tid', 'arrivedSeq', 'leftSeq'])
    .expression(
      tasks.select(['pid', 'tid', 'arrivedSeq', sql`cast(${leftSeq} as integer)`.as('leftSeq')]),
    )
    .execute();
}
