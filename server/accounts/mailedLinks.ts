import type { Request } from 'express';
import * as v from 'valibot';
import { parse } from '../../client/domain/values/parse';
import { Email } from '../../client/domain/values/schemas';
import { serverRefusal } from '../base/refusals';
import { hasMail } from '../base/settings';
import { enqueue } from '../commands/enqueue';
import type { Sql } from '../db/database';
import { mayMail } from './attempts';
import type { AccountServices } from './services';

/** `by` names the administrator who asked. Without it, anyone may have. */
export interface LinkRequest {
  by?: string;
  isInvitation?: boolean;
}

/** The link's secret is made only when the mail is sent, so the queue never holds one. */
export function enqueuePasswordLink(db: Sql, email: string, content: LinkRequest): Promise<void> {
  return enqueue(db, [{ channel: 'passwordLink', target: email, content }]);
}

/** Does just the same whether or not the address has an account, so neither reply nor timing tells. */
export async function requestReset(
  { database, settings }: AccountServices,
  request: Request,
  fields: unknown,
): Promise<void> {
  if (!hasMail(settings)) throw serverRefusal(404, 'mail.notSetUp');
  const { email } = parse(v.object({ email: Email }), fields);
  if (await mayMail(database, request, email))
    await database.write(({ db }) => enqueuePasswordLink(db, email, {}));
}
