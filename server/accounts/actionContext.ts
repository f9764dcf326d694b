import type { Request } from 'express';
import type { Message } from '../../client/domain/messages/i18n';
import type { Feedback } from '../../client/domain/people/account';
import { badValues, fault } from '../../client/domain/refusal';
import type { Sql } from '../db/database';
import type { Account } from './accounts';
import { checkPassword } from './attempts';
import type { AccountServices } from './services';
import type { Fields } from './signIn';

/** Holds one form that a signed-in browser has sent. */
export interface ActionContext {
  services: AccountServices;
  request: Request;
  fields: Fields;
  account: Account;
  sessionId: string;
}

export type Result = Pick<Feedback, 'secret'> & { text: Message };
export type Action = (context: ActionContext) => Promise<Result>;

export function write<Value>(
  { services }: ActionContext,
  work: (db: Sql) => Promise<Value>,
): Promise<Value> {
  return services.database.write(({ db }) => work(db));
}

export async function confirmPassword({
  services,
  request,
  fields,
  account: { email, passwordHash },
}: ActionContext): Promise<void> {
  if (passwordHash === null) return;
  if (
    await checkPassword(
      services.database,
      request,
      email ?? '',
      fields.currentPassword ?? '',
      passwordHash,
    )
  )
    return;
  throw badValues([fault('current password', 'wrong')]);
}
