import { randomBytes } from 'node:crypto';
import * as v from 'valibot';
import { liveProject } from '../../client/domain/commands/lookups';
import { newId } from '../../client/domain/ids';
import { LIMITS } from '../../client/domain/limits';
import { because } from '../../client/domain/values/parse';
import { Flag, oneOf } from '../../client/domain/values/schemas';
import {
  WEBHOOK_EVENTS,
  type Webhook,
  type WebhookDelivery,
  type WebhookWithDeliveries,
} from '../../client/domain/webhooks';
import { isToken } from '../accounts/source';
import { serverRefusal } from '../base/refusals';
import type { Settings } from '../base/settings';
import { enqueue } from '../commands/enqueue';
import { actorOf, webhookDelivery } from '../commands/webhookEvents';
import { Writer } from '../commands/writer';
import { listFrom, type Schema } from '../db/schema';
import { readAs } from '../queries/reader';
import { projectRecord } from '../queries/records';
import type { Viewer } from '../queries/viewer';
import { refusePrivateUrl, TargetUrl } from './addressGuard';

// A webhook is no task data, and no tab holds it. So it is changed here, and not by a command.

export type WebhookRow = Schema['webhooks'];

const DELIVERIES_SHOWN = 20;

const Events = v.pipe(
  v.array(oneOf(WEBHOOK_EVENTS), 'must be an array of event types'),
  v.minLength(1, because('noType')),
);

export const WEBHOOK_FIELDS = {
  url: TargetUrl,
  events: v.optional(v.pipe(Events, v.description('By default, all'))),
  active: v.optional(Flag),
};

type WebhookFields = v.InferOutput<v.ObjectSchema<typeof WEBHOOK_FIELDS, undefined>>;

export async function listWebhooks(viewer: Viewer, pid: string): Promise<WebhookRow[]> {
  await readAs(viewer, liveProject(pid, 'owner'));
  return viewer.db
    .selectFrom('webhooks')
    .selectAll()
    .where('pid', '=', pid)
    .orderBy('createdAt')
    .orderBy('wid')
    .execute();
}

export async function findWebhook(
  viewer: Viewer,
  { pid, wid }: { pid: string; wid: string },
): Promise<WebhookRow> {
  const webhook = (await listWebhooks(viewer, pid)).find((each) => each.wid === wid);
  if (!webhook) throw serverRefusal(404, 'webhook.notFound');
  return webhook;
}

/** Leaves out the secret, which is shown only when the webhook is made. */
export function webhookRecord({ wid, url, events, stoppedBecause }: WebhookRow): Webhook {
  return { wid, url, events: listFrom(events), active: !stoppedBecause, stoppedBecause };
}

export async function addWebhook(
  writer: Writer,
  { webhookHosts }: Settings,
  pid: string,
  { url, events = [...WEBHOOK_EVENTS], active = true }: WebhookFields,
): Promise<WebhookRow> {
  await writer.read(liveProject(pid, 'owner'));
  if ((await listWebhooks(writer, pid)).length >= LIMITS.projectWebhooks)
    throw serverRefusal(400, 'webhook.tooMany');
  refusePrivateUrl(webhookHosts, url);
  const webhook: WebhookRow = {
    wid: newId(),
    pid,
    ...makerOf(writer),
    createdAt: new Date().toISOString(),
    url,
    events: JSON.stringify([...new Set(events)]),
    secret: `whsec_${randomBytes(32).toString('base64')}`,
    stoppedBecause: active ? null : 'paused',
  };
  await writer.db.insertInto('webhooks').values(webhook).execute();
  return webhook;
}

/** Whoever starts a webhook again, or gives it another address, becomes its maker. */
export async function changeWebhook(
  writer: Writer,
  { webhookHosts }: Settings,
  before: WebhookRow,
  { url = before.url, events, active = !before.stoppedBecause }: Partial<WebhookFields>,
): Promise<WebhookRow> {
  await writer.read(liveProject(before.pid, 'owner'));
  if (url !== before.url) refusePrivateUrl(webhookHosts, url);
  const isTakenOver = url !== before.url || (active && before.stoppedBecause);
  const fields = {
    url,
    ...(isTakenOver && makerOf(writer)),
    events: events ? JSON.stringify([...new Set(events)]) : before.events,
    stoppedBecause: active ? null : (before.stoppedBecause ?? 'paused'),
  };
  await writer.db.updateTable('webhooks').set(fields).where('wid', '=', before.wid).execute();
  return { ...before, ...fields };
}

export async function deleteWebhook({ db }: Writer, { wid }: WebhookRow): Promise<void> {
  await db
    .deleteFrom('deliveries')
    .where('target', '=', wid)
    .where('channel', '=', 'webhook')
    .execute();
  await db.deleteFrom('webhooks').where('wid', '=', wid).execute();
}

export async function sendTest(writer: Writer, webhook: WebhookRow): Promise<void> {
  refuseStopped(webhook);
  const project = projectRecord(await writer.read(liveProject(webhook.pid, 'owner')));
  const data = { project, actor: await actorOf(writer.db, writer.uid), via: writer.via ?? null };
  await enqueue(writer.db, [
    webhookDelivery(webhook.wid, 'webhook.test', data, new Date().toISOString()),
  ]);
}

export async function sendAgain({ db }: Writer, webhook: WebhookRow, did: string): Promise<void> {
  refuseStopped(webhook);
  const found = await db
    .updateTable('deliveries')
    .set({ dueAt: new Date().toISOString(), failures: 0 })
    .where('id', '=', did)
    .where('target', '=', webhook.wid)
    .returning('id')
    .execute();
  if (found.length === 0) throw serverRefusal(404, 'delivery.notFound');
}

/** Lists the latest deliveries, the latest first. */
async function listDeliveries({ db }: Viewer, { wid }: WebhookRow): Promise<WebhookDelivery[]> {
  const rows = await db
    .selectFrom('deliveries')
    .selectAll()
    .where('target', '=', wid)
    .orderBy('id', 'desc')
    .limit(DELIVERIES_SHOWN)
    .execute();
  return rows.map(({ id, content, createdAt, dueAt, attempts }) => ({
    did: id,
    type: (JSON.parse(content) as { type: string }).type,
    createdAt,
    nextAttemptAt: dueAt,
    attempts: listFrom(attempts),
  }));
}

export async function listWithDeliveries(
  viewer: Viewer,
  pid: string,
): Promise<WebhookWithDeliveries[]> {
  const found = [];
  for (const webhook of await listWebhooks(viewer, pid))
    found.push({ ...webhookRecord(webhook), deliveries: await listDeliveries(viewer, webhook) });
  return found;
}

function makerOf({ uid, via }: Writer): Pick<WebhookRow, 'uid' | 'token'> {
  return { uid, token: via && isToken(via) ? via.id : null };
}

function refuseStopped({ stoppedBecause }: WebhookRow): void {
  if (stoppedBecause) throw serverRefusal(409, `webhook.${stoppedBecause}`);
}
