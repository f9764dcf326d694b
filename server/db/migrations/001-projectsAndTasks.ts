import { sql } from 'kysely';
import { newId } from '../../../client/domain/ids';
import type { Transaction } from '../database';

export async function projectsAndTasks({ db, engine }: Transaction): Promise<void> {
  // Ids, ranks and times sort bytewise, as they do in the browser.
  const key = engine === 'postgres' ? 'text collate "C"' : 'text';
  const keyedOnly = engine === 'sqlite' ? 'without rowid' : '';
  const user = `${key} not null references users deferrable`;
  const project = `${key} not null references projects deferrable`;
  const row = `version integer not null, seq integer not null,
    "createdAt" ${key} not null, "updatedAt" ${key} not null, "deletedAt" ${key}`;

  const statements = [
    `create table instance (epoch ${key} primary key)`,
    `create table users (
      uid ${key} primary key, email text, name text not null, zone text not null,
      seq integer not null default 0, preferences text not null default '{}')`,
    `create table projects (
      pid ${key} primary key, pending integer not null, done integer not null, ${row},
      "archivedAt" ${key}, color text not null, sections text not null, "labelCounts" text not null,
      name text not null, descr text not null)`,
    `create table members (
      uid ${user}, pid ${project}, role text not null, rank ${key} not null,
      primary key (uid, pid)) ${keyedOnly}`,
    `create index members_by_project on members (pid)`,
    `create index members_in_order on members (uid, rank)`,
    `create table tasks (
      tid ${key} primary key, pid ${project}, rank ${key} not null, "completedAt" ${key}, ${row},
      parent ${key}, section ${key}, subtasks integer not null, "subtasksDone" integer not null,
      due ${key}, "dueTime" text, "dueZone" text,
      repeat text, "repeatStart" text, "repeatFrom" text not null,
      assignee ${key}, priority text, labels text not null, marks text not null,
      comments integer not null, attachments text not null, reactions text not null,
      descr text not null, notes text not null)`,
    `create index tasks_by_parent on tasks (parent) where parent is not null`,
    `create index tasks_due on tasks (pid, due, "dueTime", "dueZone")
      where due is not null and "completedAt" is null and "deletedAt" is null`,
    `create index tasks_in_order on tasks (pid, rank, tid)`,
    `create index tasks_open on tasks (pid, rank, tid)
      where "completedAt" is null and "deletedAt" is null`,
    `create index tasks_in_trash on tasks ("deletedAt", tid) where "deletedAt" is not null`,
    `create index tasks_by_change on tasks (pid, seq)`,
    `create table tombstones (
      kind ${key} not null, id ${key} not null, pid ${key} not null, seq integer not null,
      primary key (kind, id, pid)) ${keyedOnly}`,
    `create index tombstones_by_change on tombstones (pid, seq)`,
    `create table activity (
      tid ${key} not null, pid ${key} not null, seq integer not null, uid ${user},
      type text not null, at ${key} not null, previous text not null, "current" text not null,
      primary key (pid, seq, tid)) ${keyedOnly}`,
    `create index activity_by_task on activity (tid, at, pid, seq)`,
    `create table outcomes (
      uid ${user}, id ${key} not null, refusal text, primary key (uid, id)) ${keyedOnly}`,
    `create table replies (
      uid ${user}, key ${key} not null, fingerprint text not null, "createdAt" ${key} not null,
      reply text not null, primary key (uid, key))`,
    `create index replies_by_age on replies ("createdAt")`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);

  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  await sql`insert into instance (epoch) values (${newId()})`.execute(db);
  await sql`insert into users (uid, name, zone) values (${newId()}, 'Me', ${timeZone})`.execute(db);
}
