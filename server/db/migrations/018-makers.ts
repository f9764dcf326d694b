import { sql } from 'kysely';
import type { Transaction } from '../database';

/** Notes which token made a webhook, and what an imported comment said when it was deleted. */
export async function makers({ db, engine }: Transaction): Promise<void> {
  const key = engine === 'postgres' ? 'text collate "C"' : 'text';
  await sql.raw(`alter table webhooks add column token ${key}`).execute(db);
  await sql`alter table comments add column digest text`.execute(db);
}
