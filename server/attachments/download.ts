import type { Response } from 'express';
import { englishRefusal } from '../../client/domain/refusal';
import type { Attachment } from '../../client/domain/rows';
import { serverRefusal } from '../base/refusals';
import type { FileSource } from '../db/files/fileStore';
import { tagsIn } from '../http/entityTags';
import { sendStream } from '../http/reply';
import { OPAQUE_TYPE } from './pictures';

/**
 * Sends a file with a harmless type and a policy that runs nothing, so that it can never act as one
 * of the app's pages.
 */
export async function sendAttachment(
  files: FileSource,
  { aid, name, size, type }: Attachment,
  response: Response,
): Promise<void> {
  // A browser may cache the file, but must ask again each time, so that access is checked.
  const caching = { ETag: `"${aid}"`, 'Cache-Control': 'private, no-cache, no-transform' };
  if (tagsIn(response.req, 'If-None-Match')?.includes(caching.ETag)) {
    response.status(304).set(caching).end();
    return;
  }

  const range = rangeOf(response, size, caching.ETag);
  const content = await files.read(aid);
  if (!content) throw serverRefusal(404, 'attachment.lost');
  const disposition = response.attachment(name).get('Content-Disposition') ?? '';
  response.set({
    ...caching,
    'Content-Type': type,
    'Accept-Ranges': 'bytes',
    'Content-Length': String(range ? range.end - range.start + 1 : size),
    'Content-Disposition':
      type === OPAQUE_TYPE ? disposition : disposition.replace('attachment', 'inline'),
    'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; sandbox",
  });
  if (range) response.status(206).set('Content-Range', `bytes ${range.start}-${range.end}/${size}`);
  await sendStream(range ? partOf(content, range) : content, response);
}

/** Both ends are included. */
interface Range {
  start: number;
  end: number;
}

/** As HTTP allows, a request for several ranges gets the whole file. */
function rangeOf(response: Response, size: number, etag: string): Range | undefined {
  const { req: request } = response;
  if (!request.get('Range')?.startsWith('bytes=') || (request.get('If-Range') ?? etag) !== etag)
    return undefined;
  const ranges = request.range(size, { combine: true });
  if (ranges !== -1)
    return typeof ranges === 'object' && ranges.length === 1 ? ranges[0] : undefined;
  response.set('Content-Range', `bytes */${size}`);
  throw englishRefusal(416, 'request.badRange', `The file has only ${size} bytes.`);
}

async function* partOf(
  content: AsyncIterable<Buffer>,
  { start, end }: Range,
): AsyncGenerator<Buffer> {
  let offset = 0;
  for await (const piece of content) {
    if (offset + piece.length > start)
      yield piece.subarray(Math.max(0, start - offset), end + 1 - offset);
    if ((offset += piece.length) > end) return;
  }
}
