import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function startAndLength({ db, engine }: Transaction): Promise<void> {
  const day = sql.raw(engine === 'postgres' ? 'text collate "C"' : 'text');
  await sql`alter table tasks add column start ${day}`.execute(db);
  await sql`alter table tasks add column duration integer`.execute(db);
  await sql`create index tasks_started on tasks (pid, start, due, "dueTime", "dueZone")
    where start is not null and "completedAt" is null and "deletedAt" is null`.execute(db);
}
