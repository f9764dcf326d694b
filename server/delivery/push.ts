import { stillValid } from '../accounts/credentials';
import type { Schema } from '../db/schema';
import type { DeliveryServices } from './services';
import { isPushService, readPushKeys, unsubscribe } from './subscriptions';

export interface PushMessage {
  title: string;
  body: string;
  /** A click on the notification opens this page. */
  path: string;
}

const TIMEOUT_MS = 10_000;
const KEEP_SECONDS = 24 * 60 * 60;
const GONE = [404, 410];

/**
 * Tries each of the user's browsers once. A push may be lost, since the notification in the app is
 * the lasting record.
 */
export async function pushTo(
  services: DeliveryServices,
  uid: string,
  message: PushMessage,
): Promise<void> {
  const { database, settings, log } = services;
  const { all, valid, keys } = await database.read(async ({ db }) => {
    const all = await db
      .selectFrom('push_subscriptions')
      .selectAll()
      .where('uid', '=', uid)
      .execute();
    const valid = await stillValid(
      db,
      all.flatMap(({ credential }) => credential ?? []),
    );
    return { all, valid, keys: await readPushKeys(db) };
  });
  // Push services want a way to contact the sender, and refuse a loopback address.
  const subject = settings.baseUrl?.startsWith('https:')
    ? settings.baseUrl
    : 'mailto:lockstep@example.com';

  const deliver = async ({ endpoint, credential, p256dh, auth }: Schema['push_subscriptions']) => {
    if ((credential && !valid.includes(credential)) || !isPushService(settings, endpoint))
      return unsubscribe(services, uid, endpoint);
    const { generateRequestDetails } = await import('web-push');
    const { headers, body } = generateRequestDetails(
      { endpoint, keys: { p256dh, auth } },
      JSON.stringify(message),
      {
        vapidDetails: { subject, ...keys },
        TTL: KEEP_SECONDS,
        urgency: 'high',
      },
    );
    // A redirect could lead anywhere, so none is followed.
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(endpoint, {
      method: 'POST',
      headers,
      body: new Uint8Array(body),
      redirect: 'error',
      signal,
    });
    await response.body?.cancel();
    if (GONE.includes(response.status)) return unsubscribe(services, uid, endpoint);
    if (!response.ok) throw new Error(`The push service answered ${response.status}.`);
  };
  await Promise.all(
    all.map((each) =>
      deliver(each).catch((error: unknown) => log.warn({ error }, 'Could not push a reminder')),
    ),
  );
}
