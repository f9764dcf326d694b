import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function imports({ db, engine }: Transaction): Promise<void> {
  const key = engine === 'postgres' ? 'text collate "C"' : 'text';
  const statement = `create table imports (
    iid ${key} primary key, uid ${key} not null references users deferrable, at ${key} not null,
    digest text not null, filename text not null, pids text not null,
    tasks integer not null, written integer not null, "keepUntil" ${key})`;
  await sql.raw(statement).execute(db);
}
