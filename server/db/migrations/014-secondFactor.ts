import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function secondFactor({ db, engine }: Transaction): Promise<void> {
  const key = engine === 'postgres' ? 'text collate "C"' : 'text';
  const statements = [
    `create table second_factors (
      uid ${key} not null references users deferrable primary key, secret text not null,
      "pendingUntil" ${key}, "lastStep" integer not null, "recoveryHashes" text not null)`,
    `create table guesses (key ${key} primary key, count integer not null, "expiresAt" ${key} not null)`,
    `create table faults (topic ${key} primary key, at ${key} not null, message text not null)`,
    `alter table instance add column "lastBackupAt" ${key}`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
