import { msg } from '@lingui/core/macro';
import type { SignInAction } from '../../client/domain/people/account';
import { serverRefusal } from '../base/refusals';
import { confirmPassword, write, type ActionContext, type Action } from './actionContext';
import { revokeAll } from './credentials';
import {
  beginSecondFactor,
  confirmSecondFactor,
  removeSecondFactor,
  renewRecoveryCodes,
  requireCode,
} from './secondFactor';
import { linkingPath } from './signOn/flow';
import { link } from './signOn/linking';

/** These change how a user signs in. Each asks for the password, so that an open browser is not enough. */
export const SIGN_IN_ACTIONS: Record<SignInAction, Action> = {
  async beginSecondFactor(context) {
    requirePassword(context);
    await confirmPassword(context);
    await write(context, (db) => beginSecondFactor(db, context.account.uid));
    return {
      text: msg`Scan the picture with an authenticator app, and enter the code that it shows.`,
    };
  },

  confirmSecondFactor: (context) =>
    write(context, async (db) => {
      const { account, fields, sessionId } = context;
      const codes = await confirmSecondFactor(db, account.uid, fields.code ?? '');
      await revokeAll(db, account.uid, ['session'], sessionId);
      return {
        text: msg`The second factor is on, and your other sessions are ended. Keep these recovery codes somewhere safe. Each lets you in once without your phone. They are not shown again.`,
        secret: codes.join('\n'),
      };
    }),

  async changeSecondFactor(context) {
    const { services, request, fields, account } = context;
    await confirmPassword(context);
    await requireCode(services.database, request, account.uid, fields.code);
    if (fields.change === 'renew')
      return {
        text: msg`Keep these recovery codes somewhere safe. Each lets you in once without your phone. They are not shown again.`,
        secret: (await write(context, (db) => renewRecoveryCodes(db, account.uid))).join('\n'),
      };
    await write(context, (db) => removeSecondFactor(db, account.uid));
    return { text: msg`The second factor is off.` };
  },

  async linkSignOn(context) {
    const { services, request, sessionId } = context;
    await confirmPassword(context);
    const path = await services.database.read(({ db }) => linkingPath(db, sessionId));
    // The Content-Security-Policy would stop a form's redirect to another site.
    request.res?.set('Refresh', `0; url=${services.settings.basePath}${path}`);
    return { text: msg`On to the provider…` };
  },

  async unlinkSignOn(context) {
    requirePassword(context);
    await confirmPassword(context);
    await write(context, (db) => link(db, context.account.uid, null));
    return { text: msg`Single sign-on is no longer linked.` };
  },
};

function requirePassword({ account }: ActionContext): void {
  if (!account.passwordHash) throw serverRefusal(409, 'signIn.needsPassword');
}
