import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function sharedFiles({ db, engine }: Transaction): Promise<void> {
  const key = sql.raw(engine === 'postgres' ? 'text collate "C"' : 'text');
  await sql`create table file_copies (
    aid ${key} not null references files deferrable, tid ${key} not null references tasks deferrable,
    primary key (aid, tid))`.execute(db);
  await sql`create index file_copies_by_task on file_copies (tid)`.execute(db);
}
