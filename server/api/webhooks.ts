import * as v from 'valibot';
import { liveProject } from '../../client/domain/commands/lookups';
import { API_ROOT } from '../../client/domain/paths';
import { Id } from '../../client/domain/values/schemas';
import { STOP_REASONS, WEBHOOK_EVENTS } from '../../client/domain/webhooks';
import {
  addWebhook,
  changeWebhook,
  deleteWebhook,
  findWebhook,
  listWebhooks,
  listWithDeliveries,
  sendAgain,
  sendTest,
  WEBHOOK_FIELDS,
  webhookRecord,
} from '../delivery/webhooks';
import { Time } from '../queries/records';
import { ignoring } from './bodies';
import { recordReply } from './etags';
import { created, jsonReply, reading, writing, type Operation, type Params } from './operation';
import { QueryFlag } from './queryValues';

const WebhookRecord = v.object({
  wid: Id,
  url: v.string(),
  events: v.array(v.picklist(WEBHOOK_EVENTS)),
  active: v.boolean(),
  stoppedBecause: v.nullable(v.picklist(Object.keys(STOP_REASONS))),
});

const DeliveryRecord = v.object({
  did: v.pipe(Id, v.description('The `webhook-id` of each attempt')),
  type: v.string(),
  createdAt: Time,
  nextAttemptAt: v.nullable(Time),
  attempts: v.array(v.object({ at: Time, ok: v.boolean(), result: v.string() })),
});

const ALL = '/projects/:pid/webhooks';
const ONE = `${ALL}/:wid`;
const target = ({ pid }: Params) => liveProject(pid, 'owner');

const list = reading(
  {
    id: 'listWebhooks',
    summary: 'List the webhooks of a project. With `deliveries`, each has its latest ones',
    methods: ['get'],
    path: ALL,
    target,
    query: v.object({ deliveries: v.optional(QueryFlag) }),
    reply: v.array(
      v.object({ ...WebhookRecord.entries, deliveries: v.optional(v.array(DeliveryRecord)) }),
    ),
  },
  async ({ params: { pid }, query }, viewer) =>
    recordReply(
      query.deliveries
        ? await listWithDeliveries(viewer, pid)
        : (await listWebhooks(viewer, pid)).map(webhookRecord),
      'webhooks',
    ),
);

const create = writing(
  {
    id: 'createWebhook',
    summary: 'Add a webhook. Only this reply has its secret',
    methods: ['post'],
    path: ALL,
    target,
    body: v.strictObject(WEBHOOK_FIELDS),
    status: 201,
    reply: v.object({ ...WebhookRecord.entries, secret: v.string() }),
  },
  async ({ params: { pid }, body }, writer, { services }) => {
    const webhook = await addWebhook(writer, services.settings, pid, body);
    const reply = jsonReply({ ...webhookRecord(webhook), secret: webhook.secret });
    return created(reply, `${API_ROOT}/projects/${pid}/webhooks/${webhook.wid}`);
  },
);

const read = reading(
  {
    id: 'readWebhook',
    summary: 'Read a webhook',
    methods: ['get'],
    path: ONE,
    target,
    reply: WebhookRecord,
  },
  async ({ params }, viewer) =>
    recordReply(webhookRecord(await findWebhook(viewer, params)), 'webhook'),
);

const update = writing(
  {
    id: 'updateWebhook',
    summary: 'Change, pause or restart a webhook',
    methods: ['patch', 'put'],
    path: ONE,
    target,
    body: v.strictObject({
      ...ignoring({ ...WebhookRecord.entries, secret: v.string() }),
      ...WEBHOOK_FIELDS,
      url: v.optional(WEBHOOK_FIELDS.url),
    }),
    reply: WebhookRecord,
  },
  async ({ params, body }, writer, { services }) =>
    jsonReply(
      webhookRecord(
        await changeWebhook(writer, services.settings, await findWebhook(writer, params), body),
      ),
    ),
);

const remove = writing(
  {
    id: 'deleteWebhook',
    summary: 'Delete a webhook, with all that it has yet to send',
    methods: ['delete'],
    path: ONE,
    target,
    reply: v.object({ pid: Id, wid: Id }),
  },
  async ({ params }, writer) => {
    await deleteWebhook(writer, await findWebhook(writer, params));
    return jsonReply({ pid: params.pid, wid: params.wid });
  },
);

const test = writing(
  {
    id: 'testWebhook',
    summary: 'Queue an event of the type `webhook.test`',
    methods: ['post'],
    path: `${ONE}/test`,
    target,
    reply: v.object({}),
  },
  async ({ params }, writer) => {
    await sendTest(writer, await findWebhook(writer, params));
    return jsonReply({});
  },
);

const resend = writing(
  {
    id: 'resendDelivery',
    summary: 'Send a delivery again, with the same id',
    methods: ['post'],
    path: `${ONE}/deliveries/:did/resend`,
    target,
    reply: v.object({}),
  },
  async ({ params }, writer) => {
    await sendAgain(writer, await findWebhook(writer, params), params.did);
    return jsonReply({});
  },
);

export const webhookOperations: Operation[] = [list, create, read, update, remove, test, resend];
