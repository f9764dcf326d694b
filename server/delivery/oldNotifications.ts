import { DAY_MS } from '../../client/domain/dates/days';
import type { Sql } from '../db/database';
import { readProfile } from '../queries/users/users';

const KEPT_DAYS = 90;
/** Other writes wait meanwhile, so one round deletes no more than this of each user's. */
const MOST_AT_ONCE = 2_000;

/** Deletes the notifications that are old and have been read. An unread one stays. */
export async function forgetReadNotifications(db: Sql): Promise<void> {
  const cutoff = new Date(Date.now() - KEPT_DAYS * DAY_MS).toISOString();
  for (const { uid } of await db.selectFrom('users').select('uid').execute())
    await forgetReadBefore(db, uid, cutoff);
}

async function forgetReadBefore(db: Sql, uid: string, cutoff: string): Promise<void> {
  const { readUpTo, readAlso } = await readProfile({ db, uid });
  const ids = db
    .selectFrom('notifications')
    .select('id')
    .where('uid', '=', uid)
    .where('at', '<', cutoff)
    .where((row) => row.or([row('id', '<=', readUpTo), row('id', 'in', [0, ...readAlso])]))
    .orderBy('id')
    .limit(MOST_AT_ONCE);
  await db.deleteFrom('notifications').where('uid', '=', uid).where('id', 'in', ids).execute();
}
