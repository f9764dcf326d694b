import { DEFAULT_PREFERENCES, type Preferences, type Profile } from '../../client/domain/profile';
import type { User } from '../../client/domain/rows';
import type { Sql } from '../db/database';
import type { Viewer } from './viewer';

/** Without accounts there is one user, who owns everything. */
export function findLocalUser(db: Sql): Promise<User> {
  return db
    .selectFrom('users')
    .select(['uid', 'email', 'name', 'zone'])
    .limit(1)
    .executeTakeFirstOrThrow();
}

export async function readProfile({ db, uid }: Viewer): Promise<Profile> {
  const { preferences, ...user } = await db
    .selectFrom('users')
    .select(['uid', 'zone', 'seq', 'preferences'])
    .where('uid', '=', uid)
    .executeTakeFirstOrThrow();
  return { ...DEFAULT_PREFERENCES, ...(JSON.parse(preferences) as Partial<Preferences>), ...user };
}
