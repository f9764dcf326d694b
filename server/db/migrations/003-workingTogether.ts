import { generateKeyPairSync } from 'node:crypto';
import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function workingTogether({ db, engine }: Transaction): Promise<void> {
  const key = engine === 'postgres' ? 'text collate "C"' : 'text';
  const user = `${key} not null references users deferrable`;
  const task = `${key} not null references tasks deferrable`;
  const statements = [
    `create table comments (
      cid ${key} primary key, tid ${task}, seq integer not null, author ${user}, signature text,
      "createdAt" ${key} not null, "editedAt" ${key}, "deletedAt" ${key},
      reactions text not null, body text not null)`,
    `create index comments_in_order on comments (tid, "createdAt", cid)`,
    `create table files (
      aid ${key} primary key, uid ${user}, tid ${key} references tasks deferrable,
      size integer not null, type text not null, "keepUntil" ${key})`,
    `create index files_by_task on files (tid)`,
    `create table reminders (
      tid ${task}, uid ${user}, minutes integer not null, "firedFor" text not null,
      primary key (tid, uid))`,
    `create table notifications (
      uid ${user}, id integer not null, kind text not null, pid ${key} not null, tid ${key},
      cid ${key}, actor ${key}, at ${key} not null, primary key (uid, id))`,
    `create table push_keys ("publicKey" text not null, "privateKey" text not null)`,
    `create table push_subscriptions (
      endpoint ${key} primary key, uid ${user}, credential ${key}, p256dh text not null, auth text not null)`,
  ];
  // The embedded engine keeps these bytes in its folder. A backup holds them as files.
  if (engine === 'postgres') {
    statements.push(`create table file_chunks (
      aid ${key} not null, place integer not null, bytes bytea not null, primary key (aid, place))`);
  }
  for (const statement of statements) await sql.raw(statement).execute(db);

  const pair = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const point = pair.publicKey.export({ type: 'spki', format: 'der' }).subarray(-65);
  const { d } = pair.privateKey.export({ format: 'jwk' });
  await sql`insert into push_keys values (${point.toString('base64url')}, ${d})`.execute(db);
}
