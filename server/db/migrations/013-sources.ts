import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function sources({ db, engine }: Transaction): Promise<void> {
  const key = engine === 'postgres' ? 'text collate "C"' : 'text';
  const statements = [
    `alter table activity add column via ${key}`,
    `alter table activity add column "viaName" text`,
    `alter table activity add column cancelled text`,
    `create index activity_by_source on activity (uid, via, at, pid, seq) where via is not null`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
