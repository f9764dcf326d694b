import { hash } from 'node:crypto';
import { sql } from 'kysely';
import { chunksOf } from '../../base/chunks';
import type { Transaction } from '../database';

/** Moves the counts of labels out of each project's row, which every write had to rewrite whole. */
export async function labelCounts({ db, engine }: Transaction): Promise<void> {
  const key = sql.raw(engine === 'postgres' ? 'text collate "C"' : 'text');
  const keyedOnly = sql.raw(engine === 'sqlite' ? 'without rowid' : '');
  await sql`create table label_counts (
    pid ${key} not null references projects deferrable, key ${key} not null,
    name text not null, count integer not null, primary key (pid, key)) ${keyedOnly}`.execute(db);

  const projects = await sql<{
    pid: string;
    labelCounts: string;
  }>`select pid, "labelCounts" from projects`.execute(db);
  const rows = projects.rows.flatMap(({ pid, labelCounts }) =>
    (JSON.parse(labelCounts) as [string, number][]).map(
      ([name, count]) => sql`(${pid}, ${hash('sha256', name, 'base64url')}, ${name}, ${count})`,
    ),
  );
  for (const chunk of chunksOf(rows))
    await sql`insert into label_counts values ${sql.join(chunk)}`.execute(db);
  await sql`alter table projects drop column "labelCounts"`.execute(db);
}
