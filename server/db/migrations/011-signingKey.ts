import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import type { Transaction } from '../database';

export async function signingKey({ db }: Transaction): Promise<void> {
  await sql`alter table instance add column "signingKey" text not null default ''`.execute(db);
  await sql`update instance set "signingKey" = ${randomBytes(32).toString('base64url')}`.execute(
    db,
  );
}
