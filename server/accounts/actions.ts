import { msg, plural } from '@lingui/core/macro';
import type { Request } from 'express';
import * as v from 'valibot';
import { WELCOME_PATH } from '../../client/domain/paths';
import type { AccountAction, PageAction } from '../../client/domain/people/account';
import { englishRefusal } from '../../client/domain/refusal';
import { parse } from '../../client/domain/values/parse';
import { Email, Id } from '../../client/domain/values/schemas';
import { Title } from '../../client/domain/values/textSchemas';
import { serverRefusal } from '../base/refusals';
import { hasMail } from '../base/settings';
import { writeAs } from '../commands/writePath';
import type { Sql } from '../db/database';
import { publicUrl } from '../http/origins';
import { readProfile } from '../queries/users/users';
import * as accounts from './accounts';
import {
  confirmPassword,
  write,
  type Action,
  type ActionContext,
  type Result,
} from './actionContext';
import { createFeed, revokeFeed } from './calendarFeedKeys';
import type { Caller } from './caller';
import { issue, revoke } from './credentials';
import { countWebhooksOf, pauseWebhook } from './leftWebhooks';
import { enqueuePasswordLink, type LinkRequest } from './mailedLinks';
import { hashPassword, Password } from './passwords';
import type { AccountServices } from './services';
import type { Fields } from './signIn';
import { SIGN_IN_ACTIONS } from './signInActions';

export const ACCOUNT_ACTIONS: Record<
  Exclude<AccountAction, 'createFirst' | `${string}Feed` | PageAction>,
  Action
> = {
  ...SIGN_IN_ACTIONS,

  async editDetails(context) {
    const details = parse(v.object({ name: Title, email: Email }), context.fields);
    if (details.email !== context.account.email) await confirmPassword(context);
    await write(context, (db) => accounts.editDetails(db, context.account, details));
    return { text: msg`Saved.` };
  },

  async changePassword(context) {
    const { password } = parse(v.object({ password: Password }), context.fields);
    await confirmPassword(context);
    const passwordHash = await hashPassword(password);
    await write(context, (db) =>
      accounts.setPassword(db, context.account.uid, passwordHash, context.sessionId),
    );
    return { text: msg`The password is changed, and your other sessions are ended.` };
  },

  async addToken(context) {
    const { name } = parse(v.object({ name: Title }), context.fields);
    const isReadOnly = context.fields.access !== 'write';
    const secret = await write(context, (db) =>
      issue(db, context.account.uid, 'token', { name, isReadOnly }),
    );
    return { text: msg`Copy the token now. It is not shown again.`, secret };
  },

  async connectDevice(context) {
    const { name } = parse(v.object({ name: Title }), context.fields);
    const secret = await write(context, (db) => issue(db, context.account.uid, 'token', { name }));
    return { text: msg`Enter the password in your app now. It is not shown again.`, secret };
  },

  async revoke(context) {
    const { id } = parse(v.object({ id: Id }), context.fields);
    const webhooks = await write(context, async (db) => {
      if (await revoke(db, context.account.uid, id)) return countWebhooksOf(db, id);
      throw serverRefusal(404, 'credential.notFound');
    });
    if (webhooks === 0) return { text: msg`Revoked.` };
    return {
      text: msg`${plural(webhooks, {
        one: 'Revoked. The token made a webhook, which still sends. You can stop it below.',
        other: 'Revoked. The token made # webhooks, which still send. You can stop them below.',
      })}`,
    };
  },

  async stopWebhook(context) {
    const { wid } = parse(v.object({ wid: Id }), context.fields);
    if (await write(context, (db) => pauseWebhook(db, context.account.uid, wid)))
      return { text: msg`The webhook is stopped.` };
    throw serverRefusal(404, 'webhook.notYours');
  },

  addUser: administering(async (db, context) => {
    const { email, name } = context.fields;
    const details = parse(v.object({ email: Email, name: v.optional(Title) }), {
      email,
      name: name?.trim() ? name : undefined,
    });
    const { uid } = await accounts.addAccount(db, {
      ...details,
      isAdmin: context.fields.role === 'admin',
    });
    const { isMailed, secret } = await offerLink(db, uid, context, { isInvitation: true });
    const text = isMailed
      ? msg`Added ${{ email: details.email }}. A mail with a link is on its way. You can also send them this link. It works once, for 7 days.`
      : msg`Added ${{ email: details.email }}. Send them this link. It works once, for 7 days.`;
    return { text, secret };
  }),

  resetUser: administering(async (db, context) => {
    const { isMailed, secret } = await offerLink(db, await namedUid(db, context), context);
    const text = isMailed
      ? msg`A mail with a link is on its way. You can also send them this link. It works once, for 7 days.`
      : msg`Send them this link. It works once, for 7 days.`;
    return { text, secret };
  }),

  disableUser: administering(async (db, context) => {
    const ownerless = await accounts.setDisabled(db, await namedUid(db, context), true);
    return {
      text:
        ownerless > 0
          ? msg`The account is disabled, and its sessions and tokens are revoked. That leaves ${plural(ownerless, { one: '# shared project', other: '# shared projects' })} without an owner. An administrator can choose a new one in Settings.`
          : msg`The account is disabled, and its sessions and tokens are revoked.`,
    };
  }),

  enableUser: administering(async (db, context) => {
    await accounts.setDisabled(db, await namedUid(db, context), false);
    return { text: msg`The account is enabled.` };
  }),

  async handOver(context) {
    requireAdmin(context);
    const args = parse(v.object({ pid: Id, uid: Id }), context.fields);
    await writeAs(context.services.database, context.account, (writer) =>
      writer.run({ type: 'project/handOver', args }),
    );
    return { text: msg`The project has a new owner.` };
  },
};

/** The calendar feed's actions work without an account. */
export const FEED_ACTIONS = {
  async createFeed(services: AccountServices, caller: Caller, request: Request): Promise<Result> {
    const secret = await createFeed(services, caller, request);
    return { text: msg`Give this address to your calendar app. It is not shown again.`, secret };
  },

  async revokeFeed(services: AccountServices, caller: Caller): Promise<Result> {
    await revokeFeed(services, caller);
    return { text: msg`The calendar feed is turned off.` };
  },
};

/** Requires a browser session, because a leaked token must not be able to take over the account. */
export async function runAccountAction(
  services: AccountServices,
  request: Request,
  caller: Caller,
  fields: Fields,
): Promise<Result> {
  const { uid, credential } = caller;
  const name = fields._action ?? '';
  if (name === 'createFeed' || name === 'revokeFeed')
    return FEED_ACTIONS[name](services, caller, request);
  if (!Object.hasOwn(ACCOUNT_ACTIONS, name))
    throw englishRefusal(400, 'action.unknown', 'There is no such action.');
  const account = await services.database.read(({ db }) =>
    accounts.findAccount(db, 'users.uid', uid),
  );
  if (!account || credential?.kind !== 'session') throw serverRefusal(403, 'access.needsBrowser');
  return ACCOUNT_ACTIONS[name as keyof typeof ACCOUNT_ACTIONS]({
    services,
    request,
    fields,
    account,
    sessionId: credential.id,
  });
}

function administering(work: (db: Sql, context: ActionContext) => Promise<Result>): Action {
  return (context) => {
    requireAdmin(context);
    return write(context, (db) => work(db, context));
  };
}

function requireAdmin({ account }: ActionContext): void {
  if (!account.isAdmin) throw serverRefusal(403, 'access.needsAdministrator');
}

async function namedUid(db: Sql, { fields }: ActionContext): Promise<string> {
  const { uid } = parse(v.object({ uid: Id }), fields);
  if (await accounts.findAccount(db, 'users.uid', uid)) return uid;
  throw serverRefusal(404, 'user.notFound');
}

/** Mails a link for choosing a password if mail is on, and gives the administrator one in any case. */
async function offerLink(
  db: Sql,
  uid: string,
  { services: { settings }, request, account }: ActionContext,
  kind: LinkRequest = {},
): Promise<{ isMailed: boolean; secret: string }> {
  const { email } = await readProfile({ db, uid });
  const isMailed = hasMail(settings) && email !== null;
  if (isMailed) await enqueuePasswordLink(db, email, { ...kind, by: account.name });
  return {
    isMailed,
    secret: `${publicUrl(settings, request)}${WELCOME_PATH}?link=${await accounts.invite(db, uid)}`,
  };
}
