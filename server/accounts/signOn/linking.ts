import { Refusal } from '../../../client/domain/refusal';
import type { OidcSettings } from '../../base/settings';
import type { Sql } from '../../db/database';
import { addAccount, findAccount, hasAccounts } from '../accounts';
import { hasSecondFactor } from '../secondFactor';
import type { Identity } from './provider';

const LINK_ADVICE = 'Sign in with your password, and link single sign-on in Settings.';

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
  if (linked?.disabledAt) throw refusal('Your account here is disabled.');
  if (linked) return linked.uid;

  const { subject, email, name } = identity;
  const isVerified = identity.isVerified || settings.trustsEmail;
  if (!email) throw refusal(`The provider sent no email address. ${LINK_ADVICE}`);
  const named = await findAccount(db, 'email', email);
  // The first account owns all data, so only the set-up link makes it.
  if (!named && settings.signsUp && (await hasAccounts(db))) {
    const { uid } = await addAccount(db, { email, name, isEmailVouched: isVerified });
    return link(db, uid, subject);
  }

  // This comes before anything that would tell whether the address has an account.
  if (!isVerified)
    throw refusal(
      `The provider does not say that your address is verified. ${LINK_ADVICE} Or the operator can set OIDC_TRUST_EMAIL.`,
    );
  if (!named)
    throw refusal(
      'No account here has your address. An administrator can add one, or the operator can set OIDC_SIGN_UP.',
    );
  if (named.disabledAt) throw refusal('Your account here is disabled.');
  const isLinkedToAnother = named.ssoSubject?.startsWith(`${subject.split(' ')[0] ?? ''} `);
  if (!named.isEmailVouched || isLinkedToAnother || (await hasSecondFactor(db, named.uid)))
    throw refusal(`The account with your address cannot be linked by that alone. ${LINK_ADVICE}`);
  return link(db, named.uid, subject);
}

export async function link(db: Sql, uid: string, ssoSubject: string | null): Promise<string> {
  const holder = ssoSubject && (await findAccount(db, 'ssoSubject', ssoSubject));
  if (holder && holder.uid !== uid)
    throw new Refusal(409, 'That sign-in is linked to another account.');
  await db.updateTable('accounts').set({ ssoSubject }).where('uid', '=', uid).execute();
  return uid;
}

function refusal(detail: string): Refusal {
  return new Refusal(403, detail);
}
