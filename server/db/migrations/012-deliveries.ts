import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function deliveries({ db, engine }: Transaction): Promise<void> {
  const key = engine === 'postgres' ? 'text collate "C"' : 'text';
  const user = `${key} not null references users deferrable`;

  const statements = [
    `create table deliveries (
      id ${key} primary key, channel ${key} not null, target ${key} not null,
      "createdAt" ${key} not null, "dueAt" ${key}, "leasedUntil" ${key}, failures integer not null,
      attempts text not null, content text not null)`,
    `create index deliveries_due on deliveries ("dueAt", channel, target) where "dueAt" is not null`,
    `create index deliveries_waiting on deliveries (target, id) where "dueAt" is not null`,
    `create index deliveries_by_target on deliveries (target, id)`,

    `create table webhooks (
      wid ${key} primary key, pid ${key} not null references projects deferrable, uid ${user},
      "createdAt" ${key} not null, url text not null, events text not null, secret text not null,
      "stoppedBecause" text)`,
    `create index webhooks_by_project on webhooks (pid)`,

    `create table ntfy_topics (uid ${user} primary key, url text not null, token text not null)`,
    `alter table users add column "digestDay" ${key} not null default ''`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
