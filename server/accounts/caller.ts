import type { Request, Response } from 'express';
import { USER_HEADER } from '../../client/domain/paths';
import { englishRefusal, Refusal } from '../../client/domain/refusal';
import { serverRefusal } from '../base/refusals';
import type { Actor } from '../commands/writer';
import type { Sql } from '../db/database';
import { isFromListedOrigin } from '../http/cors';
import { arrivalOf, isFromThisMachine, isPublic, publicUrl, type Arrival } from '../http/origins';
import { findLocalUid, readProfile } from '../queries/users/users';
import { hasAccounts } from './accounts';
import { readCookie, SESSION_COOKIE } from './cookies';
import { findCredential, noteUse, type Credential } from './credentials';
import type { AccountServices } from './services';
import { sourceOf } from './source';

export interface Caller extends Actor {
  /** This is null for the one user of an instance without accounts. */
  credential: Credential | null;
  /** This is the address at which the caller reaches the app. */
  appUrl: string;
  arrival?: Arrival;
}

/**
 * A `stranger` must sign in. A visitor who is `locked out` cannot: there is no account yet, and the
 * server is public or the request is not local.
 */
export type Visitor = Caller | 'stranger' | 'locked out';

export class NoAccountYet extends Refusal {
  constructor() {
    super(serverRefusal(403, 'signIn.noAccountYet').reason);
  }
}

const NOTE_USE_EVERY_MS = 60 * 60 * 1000;

export function identify(services: AccountServices, request: Request): Promise<Visitor> {
  const token = bearerTokenIn(request);
  const secret = token ?? readCookie(request, SESSION_COOKIE);
  return identifyBy(services, request, async (db) =>
    secret ? findCredential(db, token ? 'token' : 'session', secret) : undefined,
  );
}

/** Never takes the cookie. A page of another origin needs a token even where nobody else does. */
export async function identifyByToken(
  services: AccountServices,
  request: Request,
): Promise<Visitor> {
  const token = bearerTokenIn(request);
  const visitor = await identifyBy(services, request, async (db) =>
    token ? findCredential(db, 'token', token) : undefined,
  );
  const isTokenless = typeof visitor === 'object' && !visitor.credential;
  return isTokenless && isFromListedOrigin(services.settings, request) ? 'stranger' : visitor;
}

/**
 * A CalDAV client sends the email and an API token. The account's password is never taken, since it
 * would get around the limit on guesses and single sign-on.
 */
export async function identifyDevice(
  services: AccountServices,
  request: Request,
): Promise<Visitor> {
  const token = bearerTokenIn(request);
  const basic = /^Basic +(\S+)$/i.exec(request.get('Authorization') ?? '')?.[1] ?? '';
  const [, email = '', password = ''] =
    /^(.*):(.*)$/s.exec(Buffer.from(basic, 'base64').toString()) ?? [];

  const visitor = await identifyBy(services, request, async (db) => {
    const credential = await findCredential(db, 'token', token ?? password.trim());
    if (!credential || token) return credential;
    const profile = await readProfile({ db, uid: credential.uid });
    return profile.email === email.trim().toLowerCase() ? credential : undefined;
  });
  // Without accounts any password will do, since apps insist on one. No token exists, though.
  return token && typeof visitor === 'object' && !visitor.credential ? 'stranger' : visitor;
}

function bearerTokenIn(request: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.get('Authorization') ?? '')?.[1];
}

async function identifyBy(
  { database, settings, log }: AccountServices,
  request: Request,
  find: (db: Sql) => Promise<Credential | undefined>,
): Promise<Visitor> {
  const appUrl = publicUrl(settings, request);
  const credential = await database.readWithoutSnapshot(({ db }) => find(db));
  const visitor: Visitor = credential
    ? {
        uid: credential.uid,
        credential,
        appUrl,
        via: sourceOf(request, credential),
        arrival: arrivalOf(request),
      }
    : await database.read(async ({ db }): Promise<Visitor> => {
        if (await hasAccounts(db)) return 'stranger';
        if (isPublic(settings) || !isFromThisMachine(request)) return 'locked out';
        return { uid: await findLocalUid(db), credential: null, appUrl, via: sourceOf(request) };
      });
  if (typeof visitor === 'string') return visitor;

  if (credential && Date.now() - Date.parse(credential.lastUsedAt) > NOTE_USE_EVERY_MS) {
    // Reads must go on with the disk full, so the request does not wait for this.
    database
      .write(({ db }) => noteUse(db, credential))
      .catch((error: unknown) => log.debug({ error }, 'Could not note a use'));
  }
  return (request.get(USER_HEADER) ?? visitor.uid) === visitor.uid ? visitor : 'stranger';
}

/**
 * A calendar app sends no credentials, so the feed's key is in its address. The key gives access to
 * nothing else.
 */
export async function identifyByKey(
  { database, settings }: AccountServices,
  request: Request,
): Promise<Visitor> {
  const { query } = request;
  const key = typeof query.key === 'string' ? query.key : '';
  const credential = await database.read(({ db }) => findCredential(db, 'feed', key));
  if (credential) return { uid: credential.uid, credential, appUrl: publicUrl(settings, request) };
  throw serverRefusal(404, 'feed.notFound');
}

/** Returns the caller, or throws a refusal that tells the visitor how to get in. */
export async function admit(
  services: AccountServices,
  visitor: Visitor,
  response: Response,
): Promise<Caller> {
  if (visitor === 'stranger') {
    response.set('WWW-Authenticate', 'Bearer');
    throw serverRefusal(401, 'access.needsSignIn');
  }
  if (visitor !== 'locked out') return visitor;
  await services.announceSetup();
  throw new NoAccountYet();
}

export function refuseReadOnly({ credential }: Caller): void {
  if (credential?.isReadOnly)
    throw englishRefusal(403, 'access.readOnly', 'This token is read-only.');
}
