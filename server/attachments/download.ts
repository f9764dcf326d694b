import type { Response } from 'express';
import { Refusal } from '../../client/domain/refusal';
import type { Attachment } from '../../client/domain/rows';
import type { FileSource } from '../db/files/fileStore';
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
  if (response.req.get('If-None-Match') === caching.ETag) {
    response.status(304).set(caching).end();
    return;
  }

  const content = await files.read(aid);
  if (!content) throw new Refusal(404, 'The server has lost that file. A backup may hold it.');
  const disposition = response.attachment(name).get('Content-Disposition') ?? '';
  response.set({
    ...caching,
    'Content-Type': type,
    'Content-Length': String(size),
    'Content-Disposition':
      type === OPAQUE_TYPE ? disposition : disposition.replace('attachment', 'inline'),
    'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; sandbox",
  });
  await sendStream(content, response);
}
