import type { Request } from 'express';
import * as v from 'valibot';
import { Refusal } from '../../client/domain/refusal';
import { parse } from '../../client/domain/values/parse';
import { Email } from '../../client/domain/values/schemas';
import { Title } from '../../client/domain/values/textSchemas';
import { serverRefusal } from '../base/refusals';
import type { Sql } from '../db/database';
import { addAccount, findAccount, setPassword } from './accounts';
import { checkPassword } from './attempts';
import { HALFWAY_COOKIE, issueSession, readCookie } from './cookies';
import { findCredential, issue, redeem } from './credentials';
import { hashPassword, Password } from './passwords';
import { hasSecondFactor, requireCode } from './secondFactor';
import type { AccountServices } from './services';

/** Holds the secret of a new session, or of a sign-in that still needs its second factor. */
export interface Admission {
  kind: 'session' | 'halfway';
  secret: string;
}

export type Fields = Partial<Record<string, string>>;

const FirstAccount = v.object({ name: v.optional(Title), email: Email, password: Password });

export async function signIn(
  { database }: AccountServices,
  request: Request,
  fields: Fields,
): Promise<Admission> {
  const parsed = v.safeParse(Email, fields.email);
  const email = parsed.success ? parsed.output : '';
  const account = await database.read(({ db }) => findAccount(db, 'email', email));
  const isRight = await checkPassword(
    database,
    request,
    email,
    fields.password ?? '',
    account?.passwordHash,
  );
  const wrong = serverRefusal(401, 'signIn.wrong');
  if (!account || !isRight) throw wrong;

  return database.write(async ({ db }) => {
    // The password may have been changed, or the account disabled, while the hash was computed.
    const current = await findAccount(db, 'users.uid', account.uid);
    if (current?.passwordHash !== account.passwordHash) throw wrong;
    // Only someone who knows the password learns this.
    if (current.disabledAt) throw serverRefusal(401, 'signIn.disabled');
    return afterPassword(db, account.uid, request);
  });
}

export async function choosePassword(
  services: AccountServices,
  request: Request,
  fields: Fields,
  link: string,
): Promise<Admission> {
  await requireLink(services, 'welcome', link);
  const passwordHash = await hashPassword(parse(v.object({ password: Password }), fields).password);
  return services.database.write(async ({ db }) => {
    const uid = await redeem(db, 'welcome', link);
    if (!uid) throw deadLink();
    await setPassword(db, uid, passwordHash);
    return afterPassword(db, uid, request);
  });
}

/** Without a link, the caller must have been admitted as the local user. */
export async function createFirstAccount(
  services: AccountServices,
  request: Request,
  fields: Fields,
  link?: string,
): Promise<Admission> {
  if (link !== undefined) await requireLink(services, 'setup', link);
  const { password, ...details } = parse(FirstAccount, fields);
  const passwordHash = await hashPassword(password);
  return services.database.write(async ({ db }) => {
    const { uid, isFirst } = await addAccount(db, { ...details, passwordHash });
    if (!isFirst) throw serverRefusal(403, 'signIn.setUpAlready');
    return afterPassword(db, uid, request);
  });
}

export async function enterCode(
  { database }: AccountServices,
  request: Request,
  { code }: Fields,
): Promise<Admission> {
  const halfway = readCookie(request, HALFWAY_COOKIE) ?? '';
  const expired = serverRefusal(401, 'signIn.expired');
  const { uid } = (await database.read(({ db }) => findCredential(db, 'halfway', halfway))) ?? {};
  if (!uid) throw expired;
  await requireCode(database, request, uid, code);
  return database.write(async ({ db }) => {
    if (!(await redeem(db, 'halfway', halfway))) throw expired;
    return { kind: 'session', secret: await issueSession(db, uid, request) };
  });
}

/** Every way in by a password ends here, so none gets around the second factor. */
async function afterPassword(db: Sql, uid: string, request: Request): Promise<Admission> {
  return (await hasSecondFactor(db, uid))
    ? { kind: 'halfway', secret: await issue(db, uid, 'halfway') }
    : { kind: 'session', secret: await issueSession(db, uid, request) };
}

async function requireLink(
  { database }: AccountServices,
  kind: 'welcome' | 'setup',
  link: string,
): Promise<void> {
  if (!(await database.read(({ db }) => findCredential(db, kind, link)))) throw deadLink();
}

function deadLink(): Refusal {
  return serverRefusal(403, 'signIn.linkExpired');
}
