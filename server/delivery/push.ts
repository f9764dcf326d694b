import { stillValid } from '../accounts/credentials';
import { DROPPED, type Channel } from './channel';
import { messagesFor, pushEach } from './messages';
import { finalUnlessBusy, post } from './post';
import { isPushService, readPushKeys, unsubscribe } from './subscriptions';

const KEEP_SECONDS = 24 * 60 * 60;
const GONE = [404, 410];

/** Sends by Web Push. Each browser is a receiver of its own, named by its endpoint. */
export const pushChannel: Channel = {
  batch: 500,
  async send(services, batch, signal) {
    const { database, settings } = services;
    const [{ target: endpoint }] = batch;
    const found = await database.read(async ({ db }) => {
      const row = await db
        .selectFrom('push_subscriptions')
        .selectAll()
        .where('endpoint', '=', endpoint)
        .executeTakeFirst();
      if (!row) return undefined;
      const isValid = !row.credential || (await stillValid(db, [row.credential])).length > 0;
      return {
        ...row,
        isValid,
        messages: await messagesFor({ db, uid: row.uid }, batch),
        own: await readPushKeys(db),
      };
    });
    if (!found) return DROPPED;
    const { uid, p256dh, auth, own } = found;
    if (!found.isValid || !isPushService(settings, endpoint)) {
      await unsubscribe(services, uid, endpoint);
      return DROPPED;
    }

    // Push services want a way to contact the sender, and refuse a loopback address.
    const subject = settings.baseUrl?.startsWith('https:')
      ? settings.baseUrl
      : 'mailto:lockstep@example.com';
    const options = {
      vapidDetails: { subject, ...own },
      TTL: KEEP_SECONDS,
      urgency: 'high' as const,
    };
    const { generateRequestDetails } = await import('web-push');
    return pushEach(found.messages, async ({ title, body, path }) => {
      const request = generateRequestDetails(
        { endpoint, keys: { p256dh, auth } },
        JSON.stringify({ title, body, path }),
        options,
      );
      const answer = await post(
        [new URL(endpoint).hostname],
        { ...request, url: endpoint },
        signal,
      );
      if (GONE.includes(answer.status ?? 0)) await unsubscribe(services, uid, endpoint);
      return finalUnlessBusy(answer);
    });
  },
};
