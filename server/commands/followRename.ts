import { sql } from 'kysely';
import { answer } from '../../client/domain/commands/questions';
import { withFiltersFollowing } from '../../client/domain/commands/savedFilters';
import type { Rename } from '../../client/domain/filter/renaming';
import { chunksOf } from '../base/chunks';
import type { Sql } from '../db/database';
import { readerFor } from '../queries/reader';
import { saveProfile } from './saveChanges';

/** Makes the saved filters of the projects' members follow a rename, in the transaction that makes it. */
export async function followRename(
  db: Sql,
  rename: Rename,
  pids: string[],
  except?: string,
): Promise<void> {
  for (const uid of await listMembersWithFilters(db, pids)) {
    if (uid === except) continue;
    const reader = readerFor({ db, uid });
    const profile = async (toChange: boolean) => {
      if (toChange) await lockProfile(db, uid);
      return reader.profile(toChange);
    };
    for (const change of await answer({ ...reader, profile }, withFiltersFollowing([], rename)))
      if (change.kind === 'profile') await saveProfile(db, change.after);
  }
}

/** The ids are sorted, so that writers lock the profiles in the same order. */
async function listMembersWithFilters(db: Sql, pids: string[]): Promise<string[]> {
  const uids = new Set<string>();
  for (const chunk of chunksOf(pids)) {
    const members = db.selectFrom('members').select('uid').where('pid', 'in', chunk);
    const users = await db
      .selectFrom('users')
      .select('uid')
      .where('uid', 'in', members)
      .where('preferences', 'like', '%"filters":[{%')
      .execute();
    for (const { uid } of users) uids.add(uid);
  }
  return [...uids].sort();
}

async function lockProfile(db: Sql, uid: string): Promise<void> {
  await db
    .updateTable('users')
    .set({ seq: sql`seq` })
    .where('uid', '=', uid)
    .execute();
}
