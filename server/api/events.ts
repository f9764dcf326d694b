import * as v from 'valibot';
import { EVENT_STREAM_TYPE, streamEvents } from '../live/eventStream';
import { streaming, type Operation } from './operation';

const subscribe = streaming(
  {
    id: 'followEvents',
    summary:
      'Hear of changes: `ready` has `{ epoch, seqs }`, and each `changed` has `pids` as well',
    methods: ['get'],
    path: '/events',
    replyType: EVENT_STREAM_TYPE,
    reply: v.string(),
  },
  (_call, { services, caller, request, response }) => {
    if (request.method === 'HEAD' || request.socket.destroyed) response.end();
    else streamEvents(services.changeHub, caller, response);
    return Promise.resolve(undefined);
  },
);

export const eventOperations: Operation[] = [subscribe];
