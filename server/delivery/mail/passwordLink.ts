import { msg } from '@lingui/core/macro';
import { word } from '../../../client/domain/messages/i18n';
import { WELCOME_PATH } from '../../../client/domain/paths';
import { findAccount } from '../../accounts/accounts';
import { issue } from '../../accounts/credentials';
import type { LinkRequest } from '../../accounts/mailedLinks';
import { hasMail } from '../../base/settings';
import { loadReaderLanguage } from '../../http/language';
import { readProfile } from '../../queries/users/users';
import { DROPPED, type Channel } from '../channel';
import { mail } from './smtp';

const RESET_MS = 60 * 60_000;

export const passwordLinkChannel: Channel = {
  batch: 1,
  isMail: true,
  async send({ database, settings }, [{ target: to, content, createdAt }], signal) {
    const request = JSON.parse(content) as LinkRequest;
    const { by } = request;
    const isStale = !by && Date.now() - Date.parse(createdAt) > RESET_MS;
    if (!hasMail(settings) || isStale) return DROPPED;

    const found = await database.write(async ({ db }) => {
      const account = await findAccount(db, 'email', to);
      // A password of their own would outlast their place at the single sign-on provider.
      const isBarred = !by && account?.ssoSubject && !account.passwordHash;
      if (!account || account.disabledAt || isBarred) return undefined;
      const secret = await issue(db, account.uid, 'welcome', by ? {} : { lifetimeMs: RESET_MS });
      return { secret, profile: await readProfile({ db, uid: account.uid }) };
    });
    if (!found) return DROPPED;

    const { baseUrl } = settings;
    const language = await loadReaderLanguage(found.profile);
    const { subject, opening, expiry } = describeLink(request, baseUrl);
    const paragraphs = [
      { text: word(language, opening) },
      {
        text: word(language, msg`Choose a password`),
        url: `${baseUrl}${WELCOME_PATH}?link=${found.secret}`,
      },
      { text: word(language, expiry) },
    ];
    return mail(settings, { to, language, subject: word(language, subject), paragraphs }, signal);
  },
};

function describeLink({ by, isInvitation }: LinkRequest, url: string) {
  const subject = msg`Your Lockstep password`;
  if (!by) {
    return {
      subject,
      opening: msg`Someone has asked for a new password for your account at ${url}.`,
      expiry: msg`The link works once, for an hour. If you did not ask for it, you need do nothing.`,
    };
  }
  return {
    subject: isInvitation ? msg`${by} has invited you to Lockstep` : subject,
    opening: isInvitation
      ? msg`${by} has given you an account on Lockstep, at ${url}.`
      : msg`${by} has asked for a new password for your account at ${url}.`,
    expiry: msg`The link works once, for 7 days.`,
  };
}
