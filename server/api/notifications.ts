import * as v from 'valibot';
import { liveTask } from '../../client/domain/commands/lookups';
import { PAGE_ROWS } from '../../client/domain/lists/lists';
import { word } from '../../client/domain/messages/i18n';
import { ENGLISH } from '../../client/domain/messages/languages';
import {
  describeNotification,
  isUnread,
  NOTIFICATION_KINDS,
} from '../../client/domain/people/notifications';
import { Id } from '../../client/domain/values/schemas';
import { readPushKeys, subscribe, Subscription, unsubscribe } from '../delivery/subscriptions';
import { listNotifications } from '../queries/users/notifications';
import { Time } from '../queries/records';
import { readProfile } from '../queries/users/users';
import { recordReply } from './etags';
import { jsonReply, reading, streaming, type Operation } from './operation';

const list = reading(
  {
    id: 'listNotifications',
    summary:
      'List your notifications, the latest first. The command `notification/read` marks them',
    methods: ['get'],
    path: '/notifications',
    query: v.object({
      cursor: v.optional(
        v.pipe(v.string(), v.regex(/^\d{1,9}$/, 'must be the `next` of an earlier reply')),
        '0',
      ),
    }),
    reply: v.object({
      items: v.array(
        v.object({
          id: v.number(),
          kind: v.picklist(NOTIFICATION_KINDS),
          text: v.string(),
          pid: Id,
          tid: v.nullable(Id),
          cid: v.nullable(Id),
          at: Time,
          read: v.boolean(),
        }),
      ),
      next: v.nullable(v.string()),
    }),
  },
  async ({ query }, viewer) => {
    const profile = await readProfile(viewer);
    const found = await listNotifications(viewer, Number(query.cursor));
    const items = found.slice(0, PAGE_ROWS).map((each) => {
      const { id, kind, pid, tid, cid, at } = each;
      return {
        id,
        kind,
        text: word(ENGLISH, describeNotification(each)),
        pid,
        tid,
        cid,
        at,
        read: !isUnread(profile, id),
      };
    });
    return jsonReply({ items, next: found.length > PAGE_ROWS ? String(items.at(-1)?.id) : null });
  },
);

const readReminder = reading(
  {
    id: 'readReminder',
    summary: 'Read how long before a task you are reminded. The command `reminder/set` changes it',
    methods: ['get'],
    path: '/projects/:pid/:tid/reminder',
    target: ({ pid, tid }) => liveTask(tid, 'viewer', pid),
    reply: v.object({ minutes: v.nullable(v.number()) }),
  },
  ({ target }) => Promise.resolve(recordReply({ minutes: target.reminder }, 'reminder')),
);

const readKey = reading(
  {
    id: 'readPushKey',
    summary: 'Read the key with which a browser subscribes to Web Push',
    methods: ['get'],
    path: '/me/push',
    reply: v.object({ publicKey: v.string() }),
  },
  async (_call, { db }) => jsonReply({ publicKey: (await readPushKeys(db)).publicKey }),
);

const startPush = streaming(
  {
    id: 'subscribeToPush',
    summary: 'Have notifications pushed to a browser, for as long as this session or token lasts',
    methods: ['post'],
    path: '/me/push',
    body: Subscription,
    reply: v.object({}),
  },
  async ({ body }, { services, caller }) => {
    await subscribe(services, caller, body);
    return jsonReply({});
  },
);

const stopPush = streaming(
  {
    id: 'unsubscribeFromPush',
    summary: 'Stop pushing to a browser',
    methods: ['delete'],
    path: '/me/push',
    query: v.object({ endpoint: Subscription.entries.endpoint }),
    reply: v.object({}),
  },
  async ({ query }, { services, caller }) => {
    await unsubscribe(services, caller.uid, query.endpoint);
    return jsonReply({});
  },
);

export const notificationOperations: Operation[] = [
  list,
  readReminder,
  readKey,
  startPush,
  stopPush,
];
