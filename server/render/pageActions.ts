import { msg, plural } from '@lingui/core/macro';
import * as v from 'valibot';
import type { Message } from '../../client/domain/messages/i18n';
import type { PageAction } from '../../client/domain/people/account';
import { reasonOf } from '../../client/domain/refusal';
import { parse } from '../../client/domain/values/parse';
import { Id, Timestamp } from '../../client/domain/values/schemas';
import { WEBHOOK_EVENTS } from '../../client/domain/webhooks';
import type { Result } from '../accounts/actionContext';
import type { Caller } from '../accounts/caller';
import type { Fields } from '../accounts/signIn';
import { serverRefusal } from '../base/refusals';
import type { Settings } from '../base/settings';
import { revertEntry } from '../commands/revert';
import { revertSource } from '../commands/revertSource';
import { writeAs } from '../commands/writePath';
import { Writer } from '../commands/writer';
import { connectNtfy, disconnectNtfy } from '../delivery/ntfy';
import {
  addWebhook,
  changeWebhook,
  deleteWebhook,
  findWebhook,
  sendAgain,
  sendTest,
  WEBHOOK_FIELDS,
  type WebhookRow,
} from '../delivery/webhooks';
import { EntryId } from '../queries/history/historyRecords';
import type { PageServices } from './services';

type Action = (services: PageServices, caller: Caller, fields: Fields) => Promise<Result>;

/** These are the forms that only the server can act on, other than those of an account. */
export const PAGE_ACTIONS: Record<PageAction, Action> = {
  async connectNtfy(services, caller, fields) {
    refuseToken(caller);
    await connectNtfy(services, caller.uid, fields);
    return { text: msg`Connected. A test message has been sent.` };
  },

  async disconnectNtfy(services, caller) {
    refuseToken(caller);
    await disconnectNtfy(services, caller.uid);
    return { text: msg`Nothing is sent there any more.` };
  },

  async addWebhook({ database, settings }, caller, fields) {
    const { pid, ...given } = parse(v.object({ pid: Id, ...WEBHOOK_FIELDS }), {
      ...fields,
      events: eventsIn(fields),
    });
    const { secret } = await writeAs(database, caller, (writer) =>
      addWebhook(writer, settings, pid, given),
    );
    return {
      text: msg`The webhook is added. Copy its signing secret now. It is not shown again.`,
      secret,
    };
  },

  changeWebhook: onWebhook(msg`Saved.`, (writer, webhook, fields, settings) => {
    const given = fields.active
      ? { active: fields.active === 'true' }
      : parse(v.object(WEBHOOK_FIELDS), { ...fields, events: eventsIn(fields) });
    return changeWebhook(writer, settings, webhook, given);
  }),
  deleteWebhook: onWebhook(msg`The webhook is deleted.`, deleteWebhook),
  testWebhook: onWebhook(msg`A test is on its way.`, sendTest),
  resendDelivery: onWebhook(msg`It is on its way again.`, (writer, webhook, fields) =>
    sendAgain(writer, webhook, parse(v.object({ did: Id }), fields).did),
  ),

  async revertEntry({ database }, caller, fields) {
    const { id } = parse(v.object({ id: EntryId }), fields);
    await writeAs(database, caller, (writer) => revertEntry(writer, id)).catch((error: unknown) => {
      const cause = reasonOf(error);
      throw serverRefusal(cause.status, 'revert.refused', { cause: cause.detail }).causedBy(cause);
    });
    return { text: msg`The change is taken back.` };
  },

  async revertSource({ database }, caller, fields) {
    const period = parse(v.object({ via: Id, since: Timestamp, until: Timestamp }), fields);
    const { total, reverted } = await revertSource(database, caller, period);
    const staying = total - reverted;
    return {
      text:
        staying > 0
          ? msg`Took back ${plural(reverted, { one: '# change', other: '# changes' })}. ${plural(staying, { other: '# had to stay.' })}`
          : msg`Took back ${plural(reverted, { one: '# change', other: '# changes' })}.`,
    };
  },
};

export function isPageAction(name: string): name is PageAction {
  return Object.hasOwn(PAGE_ACTIONS, name);
}

function onWebhook(
  text: Message,
  work: (
    writer: Writer,
    webhook: WebhookRow,
    fields: Fields,
    settings: Settings,
  ) => Promise<unknown>,
): Action {
  return async ({ database, settings }, caller, fields) => {
    const which = parse(v.object({ pid: Id, wid: Id }), fields);
    await writeAs(database, caller, async (writer) =>
      work(writer, await findWebhook(writer, which), fields, settings),
    );
    return { text };
  };
}

/** Each type has a checkbox of its own name. */
function eventsIn(fields: Fields): string[] {
  return WEBHOOK_EVENTS.filter((type) => fields[type]);
}

/** A leaked token must not be able to go on reading after it is revoked. */
function refuseToken({ credential }: Caller): void {
  if (credential?.kind === 'token') throw serverRefusal(403, 'access.needsBrowser');
}
