import { hash, randomInt } from 'node:crypto';
import type { Request } from 'express';
import { Secret, TOTP } from 'otpauth';
import { encode } from 'uqr';
import type { SecondFactor } from '../../client/domain/people/account';
import { badValues, fault, Refusal } from '../../client/domain/refusal';
import { serverRefusal } from '../base/refusals';
import type { Database, Sql } from '../db/database';
import { allowReserve } from '../db/reserve';
import { listFrom, type Schema } from '../db/schema';
import type { Account } from './accounts';
import { checkCode, forgetWrongCodes } from './attempts';

const STEP_MS = 30_000;
const SET_UP_MS = 30 * 60_000;
const RECOVERY_CODES = 10;
/** These cannot be mistaken for each other on paper. */
const LETTERS = 'abcdefghjkmnpqrstuvwxyz23456789';

const factorOf = (db: Sql, uid: string) =>
  db.selectFrom('second_factors').selectAll().where('uid', '=', uid).executeTakeFirst();

export async function hasSecondFactor(db: Sql, uid: string): Promise<boolean> {
  return (await factorOf(db, uid))?.pendingUntil === null;
}

export async function describeSecondFactor(
  db: Sql,
  { uid, email }: Account,
  appUrl: string,
): Promise<SecondFactor> {
  const factor = await factorOf(db, uid);
  if (factor?.pendingUntil === null)
    return { state: 'on', recoveryCodes: listFrom(factor.recoveryHashes).length };
  if (!factor || factor.pendingUntil < new Date().toISOString()) return { state: 'off' };

  const { secret } = factor;
  const url = new TOTP({
    issuer: 'Lockstep',
    label: `${email ?? ''} (${new URL(appUrl).hostname})`,
    secret,
  }).toString();
  const { data, size } = encode(url, { border: 4, ecc: 'M' });
  const path = data
    .flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')))
    .join('');
  return { state: 'pending', secret, url, qr: { size, path } };
}

export async function beginSecondFactor(db: Sql, uid: string): Promise<void> {
  if (await hasSecondFactor(db, uid)) throw serverRefusal(409, 'secondFactor.onAlready');
  await removeSecondFactor(db, uid);
  const pendingUntil = new Date(Date.now() + SET_UP_MS).toISOString();
  await db
    .insertInto('second_factors')
    .values({
      uid,
      secret: new Secret({ size: 20 }).base32,
      pendingUntil,
      lastStep: 0,
      recoveryHashes: '[]',
    })
    .execute();
}

/** Turns the factor on if the code is right, and returns its recovery codes. */
export async function confirmSecondFactor(db: Sql, uid: string, code: string): Promise<string[]> {
  const factor = await factorOf(db, uid);
  if (!factor?.pendingUntil || factor.pendingUntil < new Date().toISOString())
    throw serverRefusal(409, 'secondFactor.setUpExpired');
  if (!(await spend(db, factor, code))) throw wrongCode();
  await db
    .updateTable('second_factors')
    .set({ pendingUntil: null })
    .where('uid', '=', uid)
    .execute();
  return renewRecoveryCodes(db, uid);
}

export async function renewRecoveryCodes(db: Sql, uid: string): Promise<string[]> {
  const half = () =>
    Array.from({ length: 5 }, () => LETTERS.charAt(randomInt(LETTERS.length))).join('');
  const codes = Array.from({ length: RECOVERY_CODES }, () => `${half()}-${half()}`);
  await db
    .updateTable('second_factors')
    .set({ recoveryHashes: JSON.stringify(codes.map(digestOf)) })
    .where('uid', '=', uid)
    .execute();
  return codes;
}

export async function removeSecondFactor(db: Sql, uid: string): Promise<void> {
  await db.deleteFrom('second_factors').where('uid', '=', uid).execute();
  await forgetWrongCodes(db, uid);
}

/** Uses up a code from the app or a recovery code, or refuses. */
export async function requireCode(
  database: Database,
  request: Request,
  uid: string,
  code = '',
): Promise<void> {
  const isRight = () =>
    database.write(async ({ db }) => {
      allowReserve(db);
      const factor = await factorOf(db, uid);
      return factor?.pendingUntil === null && spend(db, factor, code);
    });
  if (!(await checkCode(database, request, uid, isRight))) throw wrongCode();
}

/** Each update tests its row again under the lock, so of two requests with one code only one succeeds. */
async function spend(
  db: Sql,
  { uid, secret, recoveryHashes }: Schema['second_factors'],
  code: string,
): Promise<boolean> {
  const own = db.updateTable('second_factors').where('uid', '=', uid).returning('uid');
  const [token, timestamp] = [plain(code), Date.now()];
  const offset = /^\d{6}$/.test(token)
    ? new TOTP({ secret }).validate({ token, timestamp, window: 1 })
    : null;
  if (offset !== null) {
    const lastStep = Math.floor(timestamp / STEP_MS) + offset;
    return (await own.set({ lastStep }).where('lastStep', '<', lastStep).execute()).length > 0;
  }

  const left = JSON.stringify(listFrom(recoveryHashes).filter((each) => each !== digestOf(code)));
  if (left === recoveryHashes) return false;
  return (
    (await own.set({ recoveryHashes: left }).where('recoveryHashes', '=', recoveryHashes).execute())
      .length > 0
  );
}

function plain(code: string): string {
  return code.replace(/[\s-]/g, '').toLowerCase();
}

function digestOf(code: string): string {
  return hash('sha256', plain(code), 'base64url');
}

function wrongCode(): Refusal {
  return badValues([fault('code', 'wrongCode')]);
}
