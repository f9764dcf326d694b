import { msg } from '@lingui/core/macro';
import * as v from 'valibot';
import { word } from '../../client/domain/messages/i18n';
import { NOTIFICATIONS_PATH } from '../../client/domain/paths';
import { because, parse } from '../../client/domain/values/parse';
import { messageOf } from '../base/errors';
import { serverRefusal } from '../base/refusals';
import type { Settings } from '../base/settings';
import type { Schema } from '../db/schema';
import { loadReaderLanguage } from '../http/language';
import { readProfile } from '../queries/users/users';
import { refusePrivateUrl, TargetUrl } from './addressGuard';
import { pushEach, readAlerts, type Alert } from './alerts';
import { DROPPED, type Channel, type Outcome } from './channel';
import { finalUnlessBusy, post } from './post';
import type { DeliveryServices } from './services';

type Topic = Pick<Schema['ntfy_topics'], 'url' | 'token'>;

const TEST_MS = 10_000;
/** Gotify's Android app shows nothing at priority 0, and makes a sound from 4 on. */
const GOTIFY_PRIORITY = 5;

const TopicForm = v.object({
  url: TargetUrl,
  token: v.optional(
    v.pipe(v.string(), v.trim(), v.regex(/^[!-~]{0,500}$/, because('notAscii'))),
    '',
  ),
});

export const ntfyChannel: Channel = {
  batch: 500,
  async send({ database, settings }, batch, signal) {
    const [{ target: uid }] = batch;
    const [topic, alerts] = await database.read(
      async ({ db }) =>
        [
          await db.selectFrom('ntfy_topics').selectAll().where('uid', '=', uid).executeTakeFirst(),
          await readAlerts({ db, uid }, batch),
        ] as const,
    );
    return topic ? pushEach(alerts, (alert) => publish(settings, topic, alert, signal)) : DROPPED;
  },
};

/** Keeps the topic only if a first message reaches it, so that a mistake shows at once. */
export async function connectNtfy(
  { database, settings }: DeliveryServices,
  uid: string,
  fields: unknown,
): Promise<void> {
  const topic = parse(TopicForm, fields);
  refusePrivateUrl(settings.webhookHosts, topic.url);
  const language = await loadReaderLanguage(
    await database.read(({ db }) => readProfile({ db, uid })),
  );
  const hello = {
    title: word(language, msg`Lockstep is connected`),
    body: word(language, msg`Your reminders and notifications will arrive here.`),
    path: NOTIFICATIONS_PATH,
  };
  const { state, result } = await publish(
    settings,
    topic,
    hello,
    AbortSignal.timeout(TEST_MS),
  ).catch((error: unknown) => ({ state: 'failed', result: messageOf(error) }));
  if (state !== 'sent') throw serverRefusal(400, 'ntfy.notDelivered', { cause: result });
  await database.write(({ db }) =>
    db
      .insertInto('ntfy_topics')
      .values({ uid, ...topic })
      .onConflict((conflict) => conflict.column('uid').doUpdateSet(topic))
      .execute(),
  );
}

export async function disconnectNtfy({ database }: DeliveryServices, uid: string): Promise<void> {
  await database.write(({ db }) => db.deleteFrom('ntfy_topics').where('uid', '=', uid).execute());
}

/** The title goes in the query, since a header cannot hold every text. Gotify takes JSON at `/message`. */
async function publish(
  { baseUrl, webhookHosts }: Settings,
  { url, token }: Topic,
  { title, body, path }: Alert,
  signal: AbortSignal,
): Promise<Outcome> {
  const target = new URL(url);
  const isGotify = target.pathname.endsWith('/message');
  const message = body || title;
  if (!isGotify && body) target.searchParams.set('title', title.replace(/\s+/g, ' '));
  if (!isGotify && baseUrl) target.searchParams.set('click', baseUrl + path);
  const forGotify = {
    title: body ? title : undefined,
    message,
    priority: GOTIFY_PRIORITY,
    extras: baseUrl ? { 'client::notification': { click: { url: baseUrl + path } } } : undefined,
  };
  const request = {
    url: target.href,
    headers: {
      'Content-Type': isGotify ? 'application/json' : 'text/plain; charset=utf-8',
      ...(token && { Authorization: `Bearer ${token}` }),
    },
    body: isGotify ? JSON.stringify(forGotify) : message,
  };
  return finalUnlessBusy(await post(webhookHosts, request, signal));
}
