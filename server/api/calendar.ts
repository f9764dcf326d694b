import * as v from 'valibot';
import { createFeed, FEED_PATH, revokeFeed } from '../accounts/calendarFeedKeys';
import { publicUrl } from '../http/origins';
import { sendStream } from '../http/reply';
import { readWithIndex } from '../queries/lists/indexedReads';
import { listDatedTasks } from '../queries/tasks/tasks';
import { readProfile } from '../queries/users/users';
import { jsonReply, streaming, type Operation } from './operation';

const create = streaming(
  {
    id: 'createFeed',
    summary:
      'Make a secret address for calendar apps, in place of any earlier one. Not with a token',
    methods: ['post'],
    path: '/me/feed',
    status: 201,
    reply: v.object({ url: v.string() }),
  },
  async (_call, { services, caller, request }) => ({
    ...jsonReply({ url: await createFeed(services, caller, request) }),
    status: 201,
  }),
);

const revoke = streaming(
  {
    id: 'revokeFeed',
    summary: 'Revoke that address. Not with a token',
    methods: ['delete'],
    path: '/me/feed',
    reply: v.object({}),
  },
  async (_call, { services, caller }) => {
    await revokeFeed(services, caller);
    return jsonReply({});
  },
);

const read = streaming(
  {
    id: 'readFeed',
    summary: 'Read the open, dated tasks as iCalendar events',
    methods: ['get'],
    path: FEED_PATH,
    isKeyed: true,
    query: v.object({ key: v.string() }),
    replyType: 'text/calendar',
    reply: v.string(),
  },
  async (_call, { services, caller, request, response }) => {
    const { calendarFeedOf } = await import('../icalendar/calendarFeed');
    const [tasks, { zone }] = await readWithIndex(
      services,
      caller.uid,
      async (viewer) => [await listDatedTasks(viewer), await readProfile(viewer)] as const,
    );
    response.type('ics').set('Cache-Control', 'private, no-store');
    await sendStream(calendarFeedOf(tasks, zone, publicUrl(services.settings, request)), response);
    return undefined;
  },
);

export const calendarOperations: Operation[] = [create, revoke, read];
