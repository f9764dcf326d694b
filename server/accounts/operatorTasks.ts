import * as v from 'valibot';
import { WELCOME_PATH } from '../../client/domain/paths';
import { englishRefusal } from '../../client/domain/refusal';
import { parse } from '../../client/domain/values/parse';
import { Email } from '../../client/domain/values/schemas';
import { countOf } from '../../client/domain/values/text';
import { Title } from '../../client/domain/values/textSchemas';
import type { Database, Sql } from '../db/database';
import { addAccount, findAccount, invite, listUsers, setDisabled, setPassword } from './accounts';
import { issue } from './credentials';
import { hasSecondFactor, removeSecondFactor } from './secondFactor';

/** Holds a request of the command line as plain data, since it may be sent to a running server. */
export interface OperatorTask {
  task: 'add' | 'reset' | 'disable' | 'enable' | 'list' | 'token' | 'removeSecondFactor';
  email?: string;
  name?: string;
  passwordHash?: string;
  admin?: boolean;
  readOnly?: boolean;
  /** Links to the app start with this address. */
  url: string;
}

/** Returns the text for the command line to print. */
export function runOperatorTask(database: Database, request: OperatorTask): Promise<string> {
  return database.write(({ db }) => run(db, request));
}

async function run(db: Sql, request: OperatorTask): Promise<string> {
  const { task, passwordHash, url } = request;
  if (task === 'list') {
    const lines = (await listUsers(db)).map(({ email, isAdmin, isDisabled }) =>
      [email, isAdmin && 'administrator', isDisabled && 'disabled'].filter(Boolean).join('\t'),
    );
    return lines.join('\n');
  }

  const { email, name } = parse(v.object({ email: Email, name: v.optional(Title) }), request);
  const linkFor = async (uid: string) =>
    `A password is chosen at ${url}${WELCOME_PATH}?link=${await invite(db, uid)}`;
  if (task === 'add') {
    const { uid, isFirst } = await addAccount(db, {
      email,
      name,
      passwordHash,
      isAdmin: request.admin,
    });
    const added = `Added ${email}${isFirst ? ', the administrator and the owner of all existing data' : ''}.`;
    return passwordHash ? added : `${added}\n${await linkFor(uid)}`;
  }

  const account = await findAccount(db, 'email', email);
  if (!account) throw englishRefusal(404, 'user.notFound', `There is no account for ${email}.`);
  const { uid } = account;
  if (task === 'disable' || task === 'enable') {
    const ownerless = await setDisabled(db, uid, task === 'disable');
    if (ownerless === 0) return `${email} is ${task}d.`;
    return `${email} is disabled.\nThat leaves ${countOf(ownerless, 'shared project')} without an owner. An administrator can choose a new one in Settings.`;
  }
  if (task === 'removeSecondFactor') {
    const hadOne = await hasSecondFactor(db, uid);
    await removeSecondFactor(db, uid);
    return hadOne ? `Removed the second factor of ${email}.` : `${email} has no second factor.`;
  }
  if (account.disabledAt)
    throw englishRefusal(409, 'user.disabled', `The account of ${email} is disabled.`);
  if (task === 'token')
    return issue(db, uid, 'token', { name: name ?? 'Command line', isReadOnly: request.readOnly });
  if (!passwordHash) return linkFor(uid);
  await setPassword(db, uid, passwordHash);
  return `Changed the password of ${email}, and ended their sessions.`;
}
