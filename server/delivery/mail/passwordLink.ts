import { WELCOME_PATH } from '../../../client/domain/paths';
import { findAccount } from '../../accounts/accounts';
import { issue } from '../../accounts/credentials';
import type { LinkRequest } from '../../accounts/mailedLinks';
import { hasMail } from '../../base/settings';
import { DROPPED, type Channel } from '../channel';
import { mail } from './smtp';

const RESET_MS = 60 * 60_000;

export const passwordLinkChannel: Channel = {
  batch: 1,
  isMail: true,
  async send({ database, settings }, [{ target: to, content, createdAt }], signal) {
    const { by, isInvitation } = JSON.parse(content) as LinkRequest;
    const isStale = !by && Date.now() - Date.parse(createdAt) > RESET_MS;
    if (!hasMail(settings) || isStale) return DROPPED;

    const secret = await database.write(async ({ db }) => {
      const account = await findAccount(db, 'email', to);
      // A password of their own would outlast their place at the single sign-on provider.
      const isBarred = !by && account?.ssoSubject && !account.passwordHash;
      if (!account || account.disabledAt || isBarred) return undefined;
      return issue(db, account.uid, 'welcome', by ? {} : { lifetimeMs: RESET_MS });
    });
    if (!secret) return DROPPED;

    const { baseUrl } = settings;
    const opening = isInvitation
      ? `${by ?? ''} has given you an account on Lockstep, at ${baseUrl}.`
      : `${by ?? 'Someone'} has asked for a new password for your account at ${baseUrl}.`;
    const paragraphs = [
      { text: opening },
      { text: 'Choose a password', url: `${baseUrl}${WELCOME_PATH}?link=${secret}` },
      {
        text: by
          ? 'The link works once, for 7 days.'
          : 'The link works once, for an hour. If you did not ask for it, you need do nothing.',
      },
    ];
    const subject = isInvitation
      ? `${by ?? ''} has invited you to Lockstep`
      : 'Your Lockstep password';
    return mail(settings, { to, subject, paragraphs }, signal);
  },
};
