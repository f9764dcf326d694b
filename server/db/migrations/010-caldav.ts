import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function caldav({ db, engine }: Transaction): Promise<void> {
  const key = engine === 'postgres' ? 'text collate "C"' : 'text';
  const task = `${key} not null references tasks deferrable`;
  const user = `${key} not null references users deferrable`;

  const statements = [
    `create table caldav_tasks (
      tid ${task} primary key, "todoUid" ${key} not null, "awaitedParent" ${key},
      kept text not null)`,
    `create index caldav_tasks_by_uid on caldav_tasks ("todoUid")`,
    `create index caldav_tasks_awaiting on caldav_tasks ("awaitedParent")
      where "awaitedParent" is not null`,

    `create table caldav_names (
      pid ${key} not null, name ${key} not null, tid ${key} not null, "isFormer" integer not null,
      primary key (pid, name))`,
    `create index caldav_names_by_task on caldav_names (tid, pid)`,

    `create table caldav_moves (
      tid ${task}, uid ${user}, pid ${key} not null, name ${key} not null,
      "isCertain" integer not null, "keepUntil" ${key} not null, sent text not null,
      primary key (tid, uid))`,

    `create table caldav_lists (
      uid ${user}, pid ${key} not null, name ${key} not null, kept text not null,
      primary key (uid, pid), unique (uid, name))`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
