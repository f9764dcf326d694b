import { hash, randomBytes } from 'node:crypto';
import { DAY_MS } from '../../client/domain/dates/days';
import { newId } from '../../client/domain/ids';
import { compiledOnce } from '../db/compiledOnce';
import type { Sql } from '../db/database';
import { allowReserve } from '../db/reserve';
import type { Schema } from '../db/schema';

export type Credential = Schema['credentials'];
type Kind = Credential['kind'];

/** A session's days count from its last use. A token or a feed lasts until it is revoked. */
const LIFETIME_DAYS: Record<Kind, number | null> = {
  session: 30,
  halfway: 10 / (24 * 60),
  token: null,
  feed: null,
  welcome: 7,
  setup: 1,
};

/** Returns a new secret, and stores only its hash. With 256 random bits, a fast hash is enough. */
export async function issue(
  db: Sql,
  uid: string,
  kind: Kind,
  { name = '', isReadOnly = false, lifetimeMs = 0 } = {},
): Promise<string> {
  if (kind === 'session' || kind === 'halfway') allowReserve(db);
  const secret = `${kind === 'token' ? 'lockstep_' : ''}${randomBytes(32).toString('base64url')}`;
  await db
    .insertInto('credentials')
    .values({
      hash: hash('sha256', secret),
      id: newId(),
      uid,
      kind,
      name,
      isReadOnly: Number(isReadOnly),
      ...usedNow(kind),
      ...(lifetimeMs > 0 && { expiresAt: new Date(Date.now() + lifetimeMs).toISOString() }),
    })
    .execute();
  return secret;
}

const selectCredential = compiledOnce((db, wanted: { kind: Kind; digest: string; now: string }) =>
  valid(db, wanted.now)
    .selectAll('credentials')
    .where('hash', '=', wanted.digest)
    .where('kind', '=', wanted.kind),
);

export async function findCredential(
  db: Sql,
  kind: Kind,
  secret: string,
): Promise<Credential | undefined> {
  const now = new Date().toISOString();
  return (await selectCredential(db, { kind, digest: hash('sha256', secret), now }))[0];
}

export function listCredentials(db: Sql, uid: string): Promise<Credential[]> {
  return valid(db)
    .selectAll('credentials')
    .where('credentials.uid', '=', uid)
    .orderBy('lastUsedAt', 'desc')
    .execute();
}

export async function stillValid(db: Sql, ids: string[]): Promise<string[]> {
  return ids.length === 0
    ? []
    : (await valid(db).select('id').where('id', 'in', ids).execute()).map(({ id }) => id);
}

/** Uses up a single-use secret, and returns its user's id. Of two racing calls, only one does. */
export async function redeem(db: Sql, kind: Kind, secret: string): Promise<string | undefined> {
  const found = await findCredential(db, kind, secret);
  return found && (await revoke(db, found.uid, found.id)) ? found.uid : undefined;
}

export async function revoke(db: Sql, uid: string, id: string): Promise<boolean> {
  allowReserve(db);
  const gone = await db
    .deleteFrom('credentials')
    .where('uid', '=', uid)
    .where('id', '=', id)
    .returning('id')
    .execute();
  return gone.length > 0;
}

export async function revokeAll(db: Sql, uid: string, kinds: Kind[], exceptId = ''): Promise<void> {
  await db
    .deleteFrom('credentials')
    .where('uid', '=', uid)
    .where('kind', 'in', kinds)
    .where('id', '<>', exceptId)
    .execute();
}

export async function noteUse(db: Sql, { id, kind }: Credential): Promise<void> {
  await db.updateTable('credentials').set(usedNow(kind)).where('id', '=', id).execute();
}

export async function forgetExpiredCredentials(db: Sql): Promise<void> {
  await db.deleteFrom('credentials').where('expiresAt', '<', new Date().toISOString()).execute();
}

function valid(db: Sql, now = new Date().toISOString()) {
  return db
    .selectFrom('credentials')
    .leftJoin('accounts', 'accounts.uid', 'credentials.uid')
    .where('disabledAt', 'is', null)
    .where((row) => row('expiresAt', 'is', null).or('expiresAt', '>', now));
}

function usedNow(kind: Kind): Pick<Credential, 'lastUsedAt' | 'expiresAt'> {
  const days = LIFETIME_DAYS[kind];
  return {
    lastUsedAt: new Date().toISOString(),
    expiresAt: days === null ? null : new Date(Date.now() + days * DAY_MS).toISOString(),
  };
}
