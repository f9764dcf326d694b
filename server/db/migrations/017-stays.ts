import { sql } from 'kysely';
import type { Transaction } from '../database';

/** Records since when each task is in its project. What is not known counts as from the start. */
export async function stays({ db, engine }: Transaction): Promise<void> {
  const key = engine === 'postgres' ? 'text collate "C"' : 'text';
  const keyedOnly = engine === 'sqlite' ? 'without rowid' : '';
  const statements = [
    `alter table tasks add column "arrivedSeq" integer not null default 0`,
    `update tasks set "arrivedSeq" = coalesce((
      select case when earliest.pid = tasks.pid and previous = '{}'
        and type in ('task/create', 'task/duplicate', 'project/duplicate') then earliest.seq end
      from activity as earliest where earliest.tid = tasks.tid order by at, earliest.pid, earliest.seq limit 1), 0)`,
    `create table past_stays (
      pid ${key} not null, tid ${key} not null, "arrivedSeq" integer not null,
      "leftSeq" integer not null, primary key (pid, tid, "leftSeq")) ${keyedOnly}`,
    `insert into past_stays select pid, tid, "arrivedSeq", seq from tasks where "deletedAt" is not null`,
    // The tombstones of an erased project do not say when its tasks went.
    `insert into past_stays
      select pid, id, 0, case when pid in (select pid from projects) then seq else 2147483647 end
      from tombstones where kind = 'task' on conflict do nothing`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
