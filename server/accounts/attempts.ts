import { hash } from 'node:crypto';
import type { Request } from 'express';
import { ipKeyGenerator } from 'express-rate-limit';
import { sql } from 'kysely';
import { serverRefusal } from '../base/refusals';
import type { Database, Sql } from '../db/database';
import { allowReserve } from '../db/reserve';
import type { Schema } from '../db/schema';
import { isPassword } from './passwords';

// Attempts are counted in the database, so that all processes share the count and a restart keeps it.

interface Limit {
  key: string;
  most: number;
  minutes: number;
}

const limit = (most: number, minutes: number, ...subject: string[]): Limit => ({
  key: hash('sha256', JSON.stringify([minutes, ...subject]), 'base64url'),
  most,
  minutes,
});

const addressOf = (request: Request) => ipKeyGenerator(request.ip ?? '');

/** Wrong passwords are counted by where they come from. Counting by email alone would let a stranger lock someone out. */
export function checkPassword(
  database: Database,
  request: Request,
  email: string,
  password: string,
  stored: string | null | undefined,
): Promise<boolean> {
  const [forAll, forOne] = [
    limit(100, 15, 'password', addressOf(request)),
    limit(10, 15, 'password', addressOf(request), email),
  ];
  return guess(database, request, [forAll, forOne], () => isPassword(password, stored));
}

/** Only someone who knows the password gets to guess a code, so these are counted by account. */
export function checkCode(
  database: Database,
  request: Request,
  uid: string,
  isRight: () => Promise<boolean>,
): Promise<boolean> {
  return guess(database, request, codeLimits(uid), isRight);
}

export async function forgetWrongCodes(db: Sql, uid: string): Promise<void> {
  await db
    .deleteFrom('guesses')
    .where(
      'key',
      'in',
      codeLimits(uid).map(({ key }) => key),
    )
    .execute();
}

/** Counts a request for a reset. One mailbox gets only a few, whoever asks, and the asker is not told. */
export async function mayMail(
  database: Database,
  request: Request,
  email: string,
): Promise<boolean> {
  refuseIf(request, await count(database, [limit(10, 15, 'reset from', addressOf(request))]));
  return (await count(database, [limit(3, 15, 'reset for', email)])) === undefined;
}

export async function forgetOldGuesses(db: Sql): Promise<void> {
  await db.deleteFrom('guesses').where('expiresAt', '<', new Date().toISOString()).execute();
}

function codeLimits(uid: string): [Limit, Limit] {
  return [limit(20, 24 * 60, 'code', uid), limit(5, 15, 'code', uid)];
}

/** Counts the attempt before checking it, so that guesses sent all at once are limited too. */
async function guess(
  database: Database,
  request: Request,
  [wide, narrow]: [Limit, Limit],
  isRight: () => Promise<boolean>,
): Promise<boolean> {
  refuseIf(request, await count(database, [wide, narrow]));
  if (!(await isRight())) return false;
  await database.write(async ({ db }) => {
    allowReserve(db);
    await db
      .updateTable('guesses')
      .set({ count: sql`count - 1` })
      .where('key', '=', wide.key)
      .execute();
    await db.deleteFrom('guesses').where('key', '=', narrow.key).execute();
  });
  return true;
}

/** Returns when the attempt may be made again, if it is over a limit. */
async function count(database: Database, limits: Limit[]): Promise<string | undefined> {
  const now = new Date().toISOString();
  const endOf = (rows: Schema['guesses'][], margin: number) =>
    rows.find((row) => limits.some(({ key, most }) => key === row.key && row.count + margin > most))
      ?.expiresAt;

  // A flood that is over the limit causes no writes.
  const keys = limits.map(({ key }) => key);
  const known = await database.read(({ db }) =>
    db
      .selectFrom('guesses')
      .selectAll()
      .where('key', 'in', keys)
      .where('expiresAt', '>', now)
      .execute(),
  );
  return (
    endOf(known, 1) ??
    database.write(async ({ db }) => {
      allowReserve(db);
      await db
        .deleteFrom('guesses')
        .where('key', 'in', keys)
        .where('expiresAt', '<=', now)
        .execute();
      const counted = await db
        .insertInto('guesses')
        .values(
          limits.map(({ key, minutes }) => ({
            key,
            count: 1,
            expiresAt: new Date(Date.now() + minutes * 60_000).toISOString(),
          })),
        )
        .onConflict((conflict) =>
          conflict.column('key').doUpdateSet({ count: sql`guesses.count + 1` }),
        )
        .returningAll()
        .execute();
      return endOf(counted, 0);
    })
  );
}

function refuseIf(request: Request, until: string | undefined): void {
  if (!until) return;
  const minutes = Math.max(1, Math.ceil((Date.parse(until) - Date.now()) / 60_000));
  request.res?.set('Retry-After', String(minutes * 60));
  throw minutes > 90
    ? serverRefusal(429, 'signIn.waitHours', { hours: Math.ceil(minutes / 60) })
    : serverRefusal(429, 'signIn.waitMinutes', { minutes });
}
