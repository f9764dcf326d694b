import type { ServerResponse } from 'node:http';
import { changedPids, HEARTBEAT_MS, type Versions } from '../../client/domain/sync/versions';
import type { Caller } from '../accounts/caller';
import type { ChangeHub } from './changeHub';

export const EVENT_STREAM_TYPE = 'text/event-stream';

const HEADERS = {
  'Content-Type': EVENT_STREAM_TYPE,
  // These keep compression and proxies from holding events back.
  'Cache-Control': 'no-store, no-transform',
  'X-Accel-Buffering': 'no',
};

/** Queues nothing for a client that stops reading. When it resumes, one event sums up the gap. */
export function streamEvents(changeHub: ChangeHub, caller: Caller, response: ServerResponse): void {
  let sent: Versions | undefined;
  let latest: Versions | undefined;

  const isOpen = () => !response.writableNeedDrain && !response.writableEnded;
  const send = (event: string, data: object) =>
    response.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);

  function sendChanges() {
    if (!latest || !isOpen()) return;
    const pids = sent && changedPids(sent, latest);
    if (!pids) send('ready', latest);
    else if (
      pids.length > 0 ||
      sent?.epoch !== latest.epoch ||
      sent.profileSeq !== latest.profileSeq
    )
      send('changed', { pids, ...latest });
    sent = latest;
  }

  response.writeHead(200, HEADERS);
  const heartbeat = setInterval(() => isOpen() && send('ping', {}), HEARTBEAT_MS);
  const unsubscribe = changeHub.subscribe({
    ...caller,
    onVersions(versions) {
      latest = versions;
      sendChanges();
    },
    end: () => (isOpen() ? response.end() : response.destroy()),
  });
  response.on('drain', sendChanges).on('close', () => {
    clearInterval(heartbeat);
    unsubscribe();
  });
}
