import { rankAfter } from '../../client/domain/commands/ranking';
import type { Member } from '../../client/domain/rows';
import type { Sql } from '../db/database';
import { readerFor } from '../queries/reader';

/** A new member finds the project at the end of their sidebar. */
export async function saveMembers(
  db: Sql,
  pid: string,
  before: Member[],
  after: Member[],
): Promise<void> {
  for (const { uid } of before.filter((old) => !after.some(({ uid }) => uid === old.uid))) {
    await db.deleteFrom('members').where('uid', '=', uid).where('pid', '=', pid).execute();
  }
  const isOwner = (uid: string) => after.some((each) => each.uid === uid && each.role === 'owner');
  for (const { uid } of before.filter(({ uid, role }) => role === 'owner' && !isOwner(uid))) {
    await db
      .updateTable('webhooks')
      .set({ stoppedBecause: 'lostAccess' })
      .where('pid', '=', pid)
      .where('uid', '=', uid)
      .execute();
  }
  for (const { uid, role } of after) {
    const earlier = before.find((member) => member.uid === uid);
    if (!earlier) {
      const rank = rankAfter(await readerFor({ db, uid }).lastProjectRank(null));
      await db.insertInto('members').values({ uid, pid, role, rank }).execute();
    } else if (earlier.role !== role) {
      await db
        .updateTable('members')
        .set({ role })
        .where('uid', '=', uid)
        .where('pid', '=', pid)
        .execute();
    }
  }
}
