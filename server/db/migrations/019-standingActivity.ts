import { sql } from 'kysely';
import type { Transaction } from '../database';

/** Lets a revert find a task's later changes without reading those that were taken back. */
export async function standingActivity({ db }: Transaction): Promise<void> {
  await sql`create index activity_standing on activity (tid, pid, seq) where cancelled is null`.execute(
    db,
  );
}
