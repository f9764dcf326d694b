import { sendReply } from '../http/reply';
import type { Address } from './addresses';
import { notFound } from './errors';
import { hasTag, readFor, type Exchange } from './exchange';
import { filesToFetch } from './files';
import { findList } from './lists';
import { CALENDAR_TYPE, serveTask } from './serveTask';

export async function getTask(exchange: Exchange, address: Address): Promise<void> {
  const { request, response, caller } = exchange;
  const file = await readFor(exchange, async (viewer) => {
    const list = 'list' in address ? await findList(viewer, address.list) : undefined;
    if (!list || address.kind !== 'file') return null;
    return (await filesToFetch(viewer, list, [address.name])).get(address.name);
  });
  if (file === undefined) throw notFound();
  if (file === null) {
    response
      .type('text')
      .send('This is the CalDAV address of Lockstep. Give it to your tasks app.\n');
    return;
  }
  const { text, etag } = serveTask(file, caller.uid);
  response.set('ETag', etag);
  if (hasTag(request, 'If-None-Match', etag)) response.status(304).end();
  else sendReply(response, { status: 200, headers: { 'Content-Type': CALENDAR_TYPE }, body: text });
}
