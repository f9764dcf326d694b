import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function dependencies({ db }: Transaction): Promise<void> {
  await sql`alter table tasks add column "blockedBy" text not null default '[]'`.execute(db);
  await sql`alter table tasks add column "openBlockers" integer not null default 0`.execute(db);
  await sql`alter table tasks add column waiters integer not null default 0`.execute(db);
  await sql`create index tasks_waiting on tasks (pid) where "blockedBy" <> '[]'`.execute(db);
}
