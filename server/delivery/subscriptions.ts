import { ECDH } from 'node:crypto';
import * as v from 'valibot';
import { badValues, fault } from '../../client/domain/refusal';
import type { Caller } from '../accounts/caller';
import { stillValid } from '../accounts/credentials';
import { isLoopbackHost, type Settings } from '../base/settings';
import type { Sql } from '../db/database';
import type { Schema } from '../db/schema';
import type { DeliveryServices } from './services';

/** Matches the push services of Chrome, Firefox, Safari and Edge. */
const KNOWN_HOST =
  /^(fcm\.googleapis\.com|jmt17\.google\.com|([\w-]+\.)+(push\.services\.mozilla\.com|push\.apple\.com|notify\.windows\.com))$/;
const KEPT_PER_USER = 20;

const Text = v.string('must be a string');

/** Matches the JSON of a browser's `PushSubscription`. */
export const Subscription = v.object({
  endpoint: v.pipe(
    Text,
    v.regex(/^[!-~]{1,2000}$/, 'must be an address of at most 2,000 characters'),
  ),
  keys: v.object({
    p256dh: v.pipe(Text, v.check(isPublicKey, 'must be a P-256 public key in base64url')),
    auth: v.pipe(Text, v.regex(/^[\w-]{22}(==)?$/, 'must be 16 bytes in base64url')),
  }),
});

/** Without this check, any user could make the server post to any address in its network. */
export function isPushService({ pushHosts }: Settings, endpoint: string): boolean {
  if (!URL.canParse(endpoint)) return false;
  const { protocol, host, username, password } = new URL(endpoint);
  const isListed = pushHosts.includes(host);
  if (username || password) return false;
  if (protocol === 'https:') return isListed || KNOWN_HOST.test(host);
  return protocol === 'http:' && isListed && isLoopbackHost(host);
}

export async function subscribe(
  { database, settings }: DeliveryServices,
  { uid, credential }: Caller,
  { endpoint, keys }: v.InferOutput<typeof Subscription>,
): Promise<void> {
  if (!isPushService(settings, endpoint))
    throw badValues([fault('endpoint', 'unknownPushService')]);
  const fields = { uid, credential: credential?.id ?? null, p256dh: keys.p256dh, auth: keys.auth };
  await database.write(async ({ db }) => {
    await forgetDeadSubscriptions(db, settings, uid);
    const others = db.selectFrom('push_subscriptions').select('endpoint').where('uid', '=', uid);
    if ((await others.where('endpoint', '<>', endpoint).execute()).length >= KEPT_PER_USER)
      throw badValues([fault('endpoint', 'tooManyDevices', { limit: KEPT_PER_USER })]);
    await db
      .insertInto('push_subscriptions')
      .values({ endpoint, ...fields })
      .onConflict((conflict) => conflict.column('endpoint').doUpdateSet(fields))
      .execute();
  });
}

/** Nothing can be sent to these any more, so they must not count towards the limit. */
async function forgetDeadSubscriptions(db: Sql, settings: Settings, uid: string): Promise<void> {
  const own = await db
    .selectFrom('push_subscriptions')
    .selectAll()
    .where('uid', '=', uid)
    .execute();
  const valid = await stillValid(
    db,
    own.flatMap(({ credential }) => credential ?? []),
  );
  for (const { endpoint, credential } of own) {
    if ((!credential || valid.includes(credential)) && isPushService(settings, endpoint)) continue;
    await db.deleteFrom('push_subscriptions').where('endpoint', '=', endpoint).execute();
  }
}

export async function unsubscribe(
  { database }: DeliveryServices,
  uid: string,
  endpoint: string,
): Promise<void> {
  await database.write(({ db }) =>
    db
      .deleteFrom('push_subscriptions')
      .where('uid', '=', uid)
      .where('endpoint', '=', endpoint)
      .execute(),
  );
}

export function readPushKeys(db: Sql): Promise<Schema['push_keys']> {
  return db.selectFrom('push_keys').selectAll().executeTakeFirstOrThrow();
}

function isPublicKey(text: string): boolean {
  try {
    ECDH.convertKey(text, 'prime256v1', 'base64url');
    return /^[\w-]{87}=?$/.test(text);
  } catch {
    return false;
  }
}
