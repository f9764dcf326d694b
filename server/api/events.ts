import * as v from 'valibot';
import { EVENT_STREAM_TYPE, streamEvents } from '../live/eventStream';
import type { Operation } from './operation';

const follow: Operation = {
  id: 'followEvents',
  summary: 'Hear of changes: `ready` has `{ epoch, seqs }`, and each `changed` has `pids` as well',
  methods: ['get'],
  path: '/events',
  access: 'stream',
  replyType: EVENT_STREAM_TYPE,
  reply: v.string(),
  handle: ({ feed }, caller, response) => streamEvents(feed, caller, response),
};

export const eventOperations: Operation[] = [follow];
