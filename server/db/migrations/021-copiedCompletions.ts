import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function copiedCompletions({ db }: Transaction): Promise<void> {
  await sql`alter table tasks add column "copiedCompletion" text`.execute(db);
}
