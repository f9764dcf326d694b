import { stillValid } from '../accounts/credentials';
import type { Settings } from '../base/settings';
import { pushEach, readAlerts } from './alerts';
import { DROPPED, type Channel } from './channel';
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
        alerts: await readAlerts({ db, uid: row.uid }, batch),
        own: await readPushKeys(db),
      };
    });
    if (!found) return DROPPED;
    const { uid, p256dh, auth, own } = found;
    if (!found.isValid || !isPushService(settings, endpoint)) {
      await unsubscribe(services, uid, endpoint);
      return DROPPED;
    }

    const subject = pushSubjectOf(settings);
    const options = {
      vapidDetails: { subject, ...own },
      TTL: KEEP_SECONDS,
      urgency: 'high' as const,
    };
    const { generateRequestDetails } = await import('web-push');
    return pushEach(found.alerts, async ({ title, body, path }) => {
      const request = generateRequestDetails(
        { endpoint, keys: { p256dh, auth } },
        JSON.stringify({ title, body, path }),
        options,
      );
      const answer = await post(
        [new URL(endpoint).hostname],
        { ...request, url: endpoint, isTrusted: true },
        signal,
      );
      if (GONE.includes(answer.status ?? 0)) await unsubscribe(services, uid, endpoint);
      return finalUnlessBusy(answer);
    });
  },
};

/** Push services want a way to contact the sender, and Apple's refuses a name that is not public. */
export function pushSubjectOf({ baseUrl = '', mailFrom = '' }: Settings): string {
  const isPublicName = (host = '') =>
    /\.[a-z]{2,}$/i.test(host) &&
    !/\.(local|localhost|localdomain|lan|home|internal|arpa|test|invalid)$/i.test(host);
  const [address, domain] = /[^\s<]+@([^\s>]+)/.exec(mailFrom) ?? [];
  if (baseUrl.startsWith('https:') && isPublicName(new URL(baseUrl).hostname)) return baseUrl;
  return `mailto:${address && isPublicName(domain) ? address : 'lockstep@example.com'}`;
}
