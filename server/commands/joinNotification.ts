import { isUnread, type NewNotification } from '../../client/domain/people/notifications';
import type { Sql } from '../db/database';
import { readProfile } from '../queries/users/users';

const TOGETHER_MS = 2 * 60_000;
/** Only this many are looked at, so that assigning thousands of tasks costs the same for each. */
const LATEST = 20;

/**
 * An assignment and a mention are one piece of news if one person makes them on one task, in either
 * order and close together. The second then joins the first, as long as that is unread: the result
 * is the assignment, with the comment. Returns whether it did.
 */
export async function joinNotification(
  db: Sql,
  { uid, kind, tid, cid }: NewNotification,
  actor: string,
  now: string,
): Promise<boolean> {
  if (kind !== 'assigned' && kind !== 'mentioned') return false;
  const latest = await db
    .selectFrom('notifications')
    .selectAll()
    .where('uid', '=', uid)
    .orderBy('id', 'desc')
    .limit(LATEST)
    .execute();
  const earlier = latest.find((each) => each.tid === tid);
  if (earlier?.actor !== actor || Date.parse(now) - Date.parse(earlier.at) > TOGETHER_MS)
    return false;
  const isOtherHalf =
    kind === 'assigned'
      ? earlier.kind === 'mentioned'
      : earlier.kind === 'assigned' && earlier.cid === null;
  if (!isOtherHalf || !isUnread(await readProfile({ db, uid }), earlier.id)) return false;

  await db
    .updateTable('notifications')
    .set({ kind: 'assigned', cid: cid ?? earlier.cid })
    .where('uid', '=', uid)
    .where('id', '=', earlier.id)
    .execute();
  return true;
}
