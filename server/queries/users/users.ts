import { sql } from 'kysely';
import type { PersonQuery } from '../../../client/domain/commands/questions';
import {
  DEFAULT_PREFERENCES,
  type Preferences,
  type Profile,
} from '../../../client/domain/people/profile';
import type { Person } from '../../../client/domain/rows';
import { compiledOnce, theOne } from '../../db/compiledOnce';
import type { Sql } from '../../db/database';
import type { Viewer } from '../viewer';

/** Without accounts there is one user, who owns everything. */
export async function findLocalUid(db: Sql): Promise<string> {
  return (await db.selectFrom('users').select('uid').limit(1).executeTakeFirstOrThrow()).uid;
}

/** Finds a person by their id, or else by email, unless their account is disabled. */
export async function findPerson(
  db: Sql,
  { uid = '', email }: PersonQuery,
): Promise<Person | undefined> {
  const found = await db
    .selectFrom('users')
    .innerJoin('accounts', 'accounts.uid', 'users.uid')
    .select(['users.uid', 'name', 'email', 'disabledAt'])
    .where((row) => row('users.uid', '=', uid).or('email', '=', email))
    .execute();
  const best = found.find((each) => each.uid === uid) ?? found[0];
  return best && !best.disabledAt
    ? { uid: best.uid, name: best.name, email: best.email }
    : undefined;
}

const selectUser = compiledOnce((db, { uid }: { uid: string }) =>
  db
    .selectFrom('users')
    .select(['uid', 'name', 'email', 'zone', 'seq', 'preferences'])
    .select(sql<string>`(select epoch from instance)`.as('epoch'))
    .where('uid', '=', uid),
);

export async function findZone(db: Sql, uid: string): Promise<string | undefined> {
  return (await selectUser(db, { uid }))[0]?.zone;
}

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
