import type { Versions } from '../../client/domain/sync/versions';
import { compiledOnce, theOne } from '../db/compiledOnce';
import type { Sql } from '../db/database';

const selectEpoch = compiledOnce((db) => db.selectFrom('instance').select('epoch'));

export async function readEpoch(db: Sql): Promise<string> {
  return theOne(await selectEpoch(db, {})).epoch;
}

/** Reads each user's versions with the same few queries, however many users there are. */
export async function readVersions(db: Sql, uids: string[]): Promise<Map<string, Versions>> {
  const epoch = await readEpoch(db);
  const users = await db
    .selectFrom('users')
    .select(['uid', 'seq'])
    .where('uid', 'in', uids)
    .execute();
  const versions = new Map(
    users.map(({ uid, seq }): [string, Versions] => [uid, { epoch, seqs: {}, profileSeq: seq }]),
  );
  const rows = await db
    .selectFrom('members')
    .innerJoin('projects', 'projects.pid', 'members.pid')
    .where('uid', 'in', uids)
    // A tab would keep asking for a project that its pulls leave out.
    .where((row) => row('deletedAt', 'is', null).or('role', '=', 'owner'))
    .select(['uid', 'projects.pid', 'seq'])
    .execute();
  for (const { uid, pid, seq } of rows)
    Object.assign(versions.get(uid)?.seqs ?? {}, { [pid]: seq });
  return versions;
}
