import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function accounts({ db, engine }: Transaction): Promise<void> {
  const key = engine === 'postgres' ? 'text collate "C"' : 'text';
  const user = `${key} not null references users deferrable`;
  const statements = [
    `create unique index users_by_email on users (email)`,
    `create table accounts (
      uid ${user} primary key, "passwordHash" text, "ssoSubject" text unique,
      "isAdmin" integer not null, "isEmailVouched" integer not null, "disabledAt" ${key})`,
    `create table credentials (
      hash ${key} primary key, id ${key} not null unique, uid ${user}, kind text not null,
      name text not null, "isReadOnly" integer not null, "lastUsedAt" ${key} not null, "expiresAt" ${key})`,
    `create index credentials_by_user on credentials (uid)`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
