import { serverRefusal } from '../../base/refusals';
import type { OidcSettings } from '../../base/settings';
import type { Sql } from '../../db/database';
import { addAccount, findAccount, hasAccounts } from '../accounts';
import { hasSecondFactor } from '../secondFactor';
import type { Identity } from './provider';

/**
 * Returns the account that an identity may enter. A first sign-in goes by an email that both the
 * provider and an administrator vouch for, and later ones by the subject alone.
 */
export async function accountFor(
  db: Sql,
  settings: OidcSettings,
  identity: Identity,
): Promise<string> {
  const linked = await findAccount(db, 'ssoSubject', identity.subject);
  if (linked?.disabledAt) throw serverRefusal(403, 'signOn.disabled');
  if (linked) return linked.uid;

  const { subject, email, name } = identity;
  const isVerified = identity.isVerified || settings.trustsEmail;
  if (!email) throw serverRefusal(403, 'signOn.noEmail');
  const named = await findAccount(db, 'email', email);
  // The first account owns all data, so only the set-up link makes it.
  if (!named && settings.signsUp && (await hasAccounts(db))) {
    const { uid } = await addAccount(db, { email, name, isEmailVouched: isVerified });
    return link(db, uid, subject);
  }

  // This comes before anything that would tell whether the address has an account.
  if (!isVerified) throw serverRefusal(403, 'signOn.notVerified');
  if (!named) throw serverRefusal(403, 'signOn.noAccount');
  if (named.disabledAt) throw serverRefusal(403, 'signOn.disabled');
  const isLinkedToAnother = named.ssoSubject?.startsWith(`${subject.split(' ')[0] ?? ''} `);
  if (!named.isEmailVouched || isLinkedToAnother || (await hasSecondFactor(db, named.uid)))
    throw serverRefusal(403, 'signOn.needsLinking');
  return link(db, named.uid, subject);
}

export async function link(db: Sql, uid: string, ssoSubject: string | null): Promise<string> {
  const holder = ssoSubject && (await findAccount(db, 'ssoSubject', ssoSubject));
  if (holder && holder.uid !== uid) throw serverRefusal(409, 'signOn.linkedElsewhere');
  await db.updateTable('accounts').set({ ssoSubject }).where('uid', '=', uid).execute();
  return uid;
}
