import { sql } from 'kysely';
import {
  DEFAULT_PREFERENCES,
  type Preferences,
  type Profile,
} from '../../client/domain/people/profile';
import type { Person } from '../../client/domain/rows';
import { compiledOnce, theOne } from '../db/compiledOnce';
import type { Sql } from '../db/database';
import type { Viewer } from './viewer';

/** Without accounts there is one user, who owns everything. */
export async function findLocalUid(db: Sql): Promise<string> {
  return (await db.selectFrom('users').select('uid').limit(1).executeTakeFirstOrThrow()).uid;
}

/** Finds a person by email, unless their account is disabled. */
export function findPerson(db: Sql, email: string): Promise<Person | undefined> {
  return db
    .selectFrom('users')
    .innerJoin('accounts', 'accounts.uid', 'users.uid')
    .select(['users.uid', 'name', 'email'])
    .where('email', '=', email)
    .where('disabledAt', 'is', null)
    .executeTakeFirst();
}

const selectUser = compiledOnce((db, { uid }: { uid: string }) =>
  db
    .selectFrom('users')
    .select(['uid', 'name', 'email', 'zone', 'seq', 'preferences'])
    .select(sql<string>`(select epoch from instance)`.as('epoch'))
    .where('uid', '=', uid),
);

export async function readProfile(viewer: Viewer): Promise<Profile> {
  return (await readProfileAndEpoch(viewer)).profile;
}

export interface ProfileAndEpoch {
  profile: Profile;
  epoch: string;
}

export async function readProfileAndEpoch({ db, uid }: Viewer): Promise<ProfileAndEpoch> {
  const { preferences, epoch, ...user } = theOne(await selectUser(db, { uid }));
  const chosen = JSON.parse(preferences) as Partial<Preferences>;
  return { profile: { ...DEFAULT_PREFERENCES, ...chosen, ...user }, epoch };
}
