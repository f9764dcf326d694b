import { UNSUBSCRIBE_PATH } from '../../../client/domain/paths';
import type { MailKind } from '../../../client/domain/people/profile';
import { serverRefusal } from '../../base/refusals';
import type { Sql } from '../../db/database';
import { isSigned, signatureOf } from '../../queries/signatures';
import type { Viewer } from '../../queries/viewer';

/** The link is signed, so it works without signing in, and can do nothing else. */
export async function unsubscribeUrlFor(
  { db, uid }: Viewer,
  baseUrl: string,
  kind: MailKind,
): Promise<string> {
  const key = await signatureOf(db, ['unsubscribe', uid, kind]);
  return `${baseUrl}${UNSUBSCRIBE_PATH}?${new URLSearchParams({ uid, kind, key }).toString()}`;
}

export async function readUnsubscribeLink(
  db: Sql,
  query: Record<string, unknown>,
): Promise<{ uid: string; kind: MailKind }> {
  const { uid, kind, key } = query;
  const isWhole = typeof uid === 'string' && typeof kind === 'string' && typeof key === 'string';
  if (isWhole && (await isSigned(db, ['unsubscribe', uid, kind], key)))
    return { uid, kind: kind as MailKind };
  throw serverRefusal(403, 'mail.linkBroken');
}
