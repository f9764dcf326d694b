import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function lateCommands({ db }: Transaction): Promise<void> {
  await sql`alter table outcomes add column fingerprint text`.execute(db);
  await sql`alter table activity add column tab text`.execute(db);
}
