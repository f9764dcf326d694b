import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function longValues({ db, engine }: Transaction): Promise<void> {
  const key = engine === 'postgres' ? 'text collate "C"' : 'text';
  const statements = [
    `alter table activity add column "longFields" text`,
    `create table long_values (
      tid ${key} not null, pid ${key} not null, field ${key} not null, seq integer not null,
      patches integer, value text not null, primary key (tid, pid, field, seq))`,
    `create index long_values_by_project on long_values (pid)`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
