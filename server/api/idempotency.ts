import { hash } from 'node:crypto';
import type { Request } from 'express';
import { badValues, englishRefusal, reasonOf } from '../../client/domain/refusal';
import type { Writer } from '../commands/writer';
import type { Sql } from '../db/database';
import { problemReply } from '../http/problems';
import type { Reply } from '../http/reply';

const REPLY_LIFETIME_MS = 24 * 60 * 60 * 1000;
export const MAX_KEY_LENGTH = 255;

/**
 * Runs `work` once for each `Idempotency-Key`. The reply is stored in the same transaction as the
 * change that it reports, so neither exists without the other.
 */
export async function atMostOnce(
  writer: Writer,
  request: Request,
  work: () => Promise<Reply>,
  content: unknown = request.body,
): Promise<Reply> {
  const key = request.get('Idempotency-Key');
  if (key === undefined) return work();
  if (key === '' || key.length > MAX_KEY_LENGTH) {
    throw badValues([
      { field: 'Idempotency-Key', message: `must be 1 to ${MAX_KEY_LENGTH} characters` },
    ]);
  }

  const { db, uid } = writer;
  const fingerprint = hash(
    'sha256',
    JSON.stringify([request.method, request.originalUrl, content]),
  );
  if (await claim(writer, key, fingerprint)) {
    const reply = await work().catch((error: unknown) => problemReply(reasonOf(error)));
    await db
      .updateTable('replies')
      .set({ reply: JSON.stringify(reply) })
      .where('uid', '=', uid)
      .where('key', '=', key)
      .execute();
    return reply;
  }

  const first = await db
    .selectFrom('replies')
    .selectAll()
    .where('uid', '=', uid)
    .where('key', '=', key)
    .executeTakeFirstOrThrow();
  if (first.fingerprint === fingerprint) return JSON.parse(first.reply) as Reply;
  throw englishRefusal(
    422,
    'request.keyReused',
    'This Idempotency-Key was already used for a different request.',
  );
}

/** Takes a key that is new or expired. A concurrent claim of it waits for this transaction. */
async function claim({ db, uid }: Writer, key: string, fingerprint: string): Promise<boolean> {
  const fields = { fingerprint, reply: '', createdAt: new Date().toISOString() };

  const claimed = await db
    .insertInto('replies')
    .values({ uid, key, ...fields })
    .onConflict((conflict) =>
      conflict
        .columns(['uid', 'key'])
        .doUpdateSet(fields)
        .where('replies.createdAt', '<', expiry()),
    )
    .returning('key')
    .execute();
  return claimed.length > 0;
}

export async function forgetExpiredReplies(db: Sql): Promise<void> {
  await db.deleteFrom('replies').where('createdAt', '<', expiry()).execute();
}

function expiry(): string {
  return new Date(Date.now() - REPLY_LIFETIME_MS).toISOString();
}
