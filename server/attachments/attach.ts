import { createHash } from 'node:crypto';
import type { Intent } from '../../client/domain/commands/commandTypes';
import { newId } from '../../client/domain/ids';
import { LIMITS } from '../../client/domain/limits';
import type { Log } from '../base/log';
import { writeAs } from '../commands/writePath';
import type { Actor, Writer } from '../commands/writer';
import type { Stores } from '../db/files/fileStore';
import { atMost, type IncomingFile } from '../http/incomingFiles';
import { HEAD_BYTES, typeOf } from './pictures';
import { discardFile } from './sweep';

/** This is longer than a request may take. What a crash leaves of an upload is swept after it. */
const UPLOAD_MS = 15 * 60_000;

export interface Received {
  intent: Intent<'attachment/add'>;
  /** This is the SHA-256 of the file's content. */
  digest: string;
}

/** Stores the bytes, and then lets `finish` run the command that attaches them. */
export async function receiveAttachment<Result>(
  stores: Stores & { log: Log },
  { uid, via, tid }: Actor & { tid: string },
  file: IncomingFile,
  finish: (writer: Writer, received: Received) => Promise<Result>,
): Promise<Result> {
  const aid = newId();
  try {
    const received: Received = {
      intent: { type: 'attachment/add', args: { tid, aid, name: file.name } },
      digest: await storeUpload(stores, { aid, uid }, atMost(LIMITS.attachmentBytes, file)),
    };
    return await writeAs(stores.database, { uid, via }, (writer) => finish(writer, received));
  } finally {
    await discardFile(stores, aid).catch((error: unknown) =>
      stores.log.warn({ error }, 'Could not clear up after an upload; a later sweep will'),
    );
  }
}

/**
 * Stores a file that no task holds yet, and returns its SHA-256. The file's row is written before its
 * first byte, so no crash can leave bytes that nothing knows of.
 */
export async function storeUpload(
  { database, files }: Stores,
  { aid, uid }: { aid: string; uid: string },
  content: AsyncIterable<Buffer>,
): Promise<string> {
  const keepUntil = new Date(Date.now() + UPLOAD_MS).toISOString();
  await database.write(({ db }) =>
    db.insertInto('files').values({ aid, uid, size: 0, type: '', keepUntil }).execute(),
  );
  const seen = { size: 0, head: Buffer.alloc(0), hash: createHash('sha256') };
  await files.write(aid, watched(content, seen));
  const facts = { size: seen.size, type: typeOf(seen.head) };
  await database.write(({ db }) =>
    db.updateTable('files').set(facts).where('aid', '=', aid).execute(),
  );
  return seen.hash.digest('hex');
}

async function* watched(
  content: AsyncIterable<Buffer>,
  seen: { size: number; head: Buffer; hash: { update(piece: Buffer): unknown } },
) {
  for await (const piece of content) {
    if (seen.size < HEAD_BYTES)
      seen.head = Buffer.concat([seen.head, piece.subarray(0, HEAD_BYTES)]);
    seen.size += piece.length;
    seen.hash.update(piece);
    yield piece;
  }
}
