import { hash } from 'node:crypto';
import { sql } from 'kysely';
import type { Transaction } from '../database';

const PAGE_ROWS = 200;

interface Earlier {
  uid: string;
  id: string;
  refusal: string | null;
  fingerprint: string | null;
}

export async function shortOutcomes({ db, engine }: Transaction): Promise<void> {
  const key = engine === 'postgres' ? 'text collate "C"' : 'text';
  const keyedOnly = engine === 'sqlite' ? 'without rowid' : '';
  const table = `create table command_outcomes (
    key ${key} primary key, fingerprint text, refusal text) ${keyedOnly}`;
  await sql.raw(table).execute(db);

  for (let last = { uid: '', id: '' }; ;) {
    const { rows } = await sql<Earlier>`select * from outcomes
      where (uid, id) > (${last.uid}, ${last.id})
      order by uid, id limit ${sql.lit(PAGE_ROWS)}`.execute(db);
    if (rows.length === 0) break;
    const values = rows.map(({ uid, id, fingerprint, refusal }) => {
      const digest = hash('sha256', `${uid} ${id}`, 'base64url').slice(0, 16);
      return sql`(${digest}, ${fingerprint?.slice(0, 8) ?? null}, ${refusal})`;
    });
    await sql`insert into command_outcomes values ${sql.join(values)}`.execute(db);
    last = rows.at(-1) ?? last;
  }
  await sql`drop table outcomes`.execute(db);
}
