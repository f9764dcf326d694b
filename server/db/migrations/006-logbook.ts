import { sql } from 'kysely';
import type { Transaction } from '../database';

/** Marks each history entry that completed an occurrence of a repeat, unless that was undone. */
export async function logbook({ db, engine }: Transaction): Promise<void> {
  const type = sql.raw(engine === 'postgres' ? 'text collate "C"' : 'text');
  await sql`alter table activity add column "doneAt" ${type}`.execute(db);
  await sql`update activity set "doneAt" = at
    where type = 'task/complete' and previous like '%"due":"%' and not exists (
      select 1 from activity as undo where undo.tid = activity.tid and undo.at >= activity.at
        and undo.type = 'task/rewind' and undo."current" = activity.previous)`.execute(db);
  await sql`create index activity_occurrences on activity (pid, "doneAt") where "doneAt" is not null`.execute(
    db,
  );
}
