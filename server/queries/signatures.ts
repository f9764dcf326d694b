import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Sql } from '../db/database';

/** Signs what the server hands out and must trust when it comes back. The first part names its purpose. */
export async function signatureOf(db: Sql, parts: string[]): Promise<string> {
  const { signingKey } = await db
    .selectFrom('instance')
    .select('signingKey')
    .executeTakeFirstOrThrow();
  return createHmac('sha256', signingKey)
    .update(JSON.stringify(parts))
    .digest('base64url')
    .slice(0, 22);
}

export async function isSigned(db: Sql, parts: string[], signature: string): Promise<boolean> {
  const [given, right] = [Buffer.from(signature), Buffer.from(await signatureOf(db, parts))];
  return given.length === right.length && timingSafeEqual(given, right);
}
