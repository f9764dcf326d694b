import { sql } from 'kysely';
import { newId } from '../../client/domain/ids';
import { namesOf } from '../../client/domain/lists/conditions';
import type { UserSummary } from '../../client/domain/people/account';
import { badValues, fault } from '../../client/domain/refusal';
import type { Person } from '../../client/domain/rows';
import { serverRefusal } from '../base/refusals';
import { followRename } from '../commands/followRename';
import type { Sql } from '../db/database';
import type { Schema } from '../db/schema';
import { listSolelyOwned } from '../queries/projects/ownerless';
import { findLocalUid, readProfile } from '../queries/users/users';
import { issue, revokeAll } from './credentials';

export type Account = Schema['accounts'] & Person;

interface NewAccount {
  email: string;
  name?: string;
  passwordHash?: string;
  isAdmin?: boolean;
  isEmailVouched?: boolean;
}

export async function hasAccounts(db: Sql): Promise<boolean> {
  return (await db.selectFrom('accounts').select('uid').limit(1).executeTakeFirst()) !== undefined;
}

export function findAccount(
  db: Sql,
  by: 'users.uid' | 'email' | 'ssoSubject',
  value: string,
): Promise<Account | undefined> {
  return accounts(db).where(by, '=', value).executeTakeFirst();
}

export async function listUsers(db: Sql): Promise<UserSummary[]> {
  const all = await accounts(db).orderBy('email').execute();
  return all.map(({ uid, name, email, isAdmin, disabledAt }) => ({
    uid,
    name,
    email,
    isAdmin: isAdmin === 1,
    isDisabled: disabledAt !== null,
  }));
}

/** Adds an account. The first takes over the local user and all its data, and is administrator. */
export async function addAccount(
  db: Sql,
  { email, name, passwordHash, isAdmin, isEmailVouched = true }: NewAccount,
): Promise<{ uid: string; isFirst: boolean }> {
  await lockAccounts(db);
  await refuseTakenEmail(db, email);
  const isFirst = !(await hasAccounts(db));
  const uid = isFirst ? await findLocalUid(db) : newId();
  const details = { email, name: name ?? email.replace(/@.*/, '') };
  if (isFirst) {
    await saveDetails(db, uid, details);
    await revokeAll(db, uid, ['setup']);
  } else {
    const { timeZone: zone } = Intl.DateTimeFormat().resolvedOptions();
    await db
      .insertInto('users')
      .values({ uid, ...details, zone, seq: 0, preferences: '{}' })
      .execute();
  }
  await db
    .insertInto('accounts')
    .values({
      uid,
      passwordHash: passwordHash ?? null,
      isAdmin: Number(isFirst || isAdmin === true),
      isEmailVouched: Number(isEmailVouched),
    })
    .execute();
  return { uid, isFirst };
}

export async function editDetails(
  db: Sql,
  account: Account,
  details: { name: string; email: string },
): Promise<void> {
  const { uid, isAdmin } = account;
  if (details.email !== account.email) {
    await refuseTakenEmail(db, details.email);
    // A link may have been mailed to the old address.
    await revokeAll(db, uid, ['welcome']);
    await db
      .updateTable('accounts')
      .set({ isEmailVouched: isAdmin })
      .where('uid', '=', uid)
      .execute();
  }
  await saveDetails(db, uid, details);
}

/** Sets the password and ends all sessions but `keptSession`, in case others knew the old one. */
export async function setPassword(
  db: Sql,
  uid: string,
  passwordHash: string,
  keptSession?: string,
): Promise<void> {
  await db.updateTable('accounts').set({ passwordHash }).where('uid', '=', uid).execute();
  await revokeAll(db, uid, ['session', 'halfway', 'welcome'], keptSession);
}

/** Returns the secret of a new link for choosing a password. Any earlier link stops working. */
export async function invite(db: Sql, uid: string): Promise<string> {
  await revokeAll(db, uid, ['welcome']);
  return issue(db, uid, 'welcome');
}

/** Returns how many shared projects disabling the account leaves without anyone to manage them. */
export async function setDisabled(db: Sql, uid: string, isDisabled: boolean): Promise<number> {
  await lockAccounts(db);
  const others = (await listUsers(db)).filter((user) => user.uid !== uid);
  if (isDisabled && !others.some((user) => user.isAdmin && !user.isDisabled)) {
    throw serverRefusal(409, 'user.lastAdministrator');
  }
  await db
    .updateTable('accounts')
    .set({ disabledAt: isDisabled ? new Date().toISOString() : null })
    .where('uid', '=', uid)
    .execute();
  await touchProjectsOf(db, uid);
  if (!isDisabled) return 0;

  await revokeAll(db, uid, ['session', 'halfway', 'token', 'feed', 'welcome']);
  return (await listSolelyOwned(db, uid)).length;
}

function accounts(db: Sql) {
  return db
    .selectFrom('accounts')
    .innerJoin('users', 'users.uid', 'accounts.uid')
    .selectAll('accounts')
    .select(['name', 'email']);
}

async function saveDetails(
  db: Sql,
  uid: string,
  details: { name: string; email: string },
): Promise<void> {
  const pids = await touchProjectsOf(db, uid);
  const [from, to] = [namesOf(await readProfile({ db, uid })), namesOf({ uid, ...details })];
  await db
    .updateTable('users')
    .set({ ...details, seq: sql`seq + 1` })
    .where('uid', '=', uid)
    .execute();
  await followRename(db, { kind: 'member', ids: [uid], from, to }, pids);
}

/** Projects list their members, so a change to an account counts as one to each of its projects. */
async function touchProjectsOf(db: Sql, uid: string): Promise<string[]> {
  const own = db.selectFrom('members').select('pid').where('uid', '=', uid);
  const touched = await db
    .updateTable('projects')
    .set({ seq: sql`seq + 1` })
    .where('pid', 'in', own)
    .returning('pid')
    .execute();
  return touched.map(({ pid }) => pid);
}

async function refuseTakenEmail(db: Sql, email: string): Promise<void> {
  if (await findAccount(db, 'email', email)) throw badValues([fault('email', 'hasAccount')]);
}

/**
 * Makes changes to the set of accounts queue on one row's lock. So two of them cannot both add the
 * first account, or together disable the last administrator.
 */
async function lockAccounts(db: Sql): Promise<void> {
  await db
    .updateTable('instance')
    .set({ epoch: sql`epoch` })
    .execute();
}
