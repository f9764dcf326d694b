import { parseCookie } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import { DAY_MS } from '../../client/domain/dates/days';
import { serverRefusal } from '../base/refusals';
import type { Settings } from '../base/settings';
import type { Sql } from '../db/database';
import { issue } from './credentials';

export const SESSION_COOKIE = 'lockstep_session';
export const HALFWAY_COOKIE = 'lockstep_halfway';

const BROWSERS = ['Edg', 'Firefox', 'Chrome', 'Safari'];
const SYSTEMS = ['Android', 'iPhone', 'iPad', 'Windows', 'Mac', 'Linux'];

export function readCookie(request: Request, name: string): string | undefined {
  return parseCookie(request.get('Cookie') ?? '')[name];
}

/** `SameSite` is Lax and not Strict, so that a link from another site finds the user signed in. */
export function cookieOptions({ baseUrl, basePath }: Settings, request: Request): CookieOptions {
  const secure = request.secure || baseUrl?.startsWith('https:') === true;
  return { httpOnly: true, sameSite: 'lax', secure, path: basePath || '/' };
}

/** A browser would drop the cookie without a word, and show the form again. */
export function refusePlainHttp({ baseUrl }: Settings, request: Request): void {
  if (baseUrl?.startsWith('https:') && request.get('Origin')?.startsWith('http:'))
    throw serverRefusal(400, 'signIn.needsHttps', { url: baseUrl });
}

/** Names the session after the browser, so that its user can tell it from their others. */
export function issueSession(db: Sql, uid: string, request: Request): Promise<string> {
  const agent = request.get('User-Agent') ?? '';
  const browser =
    BROWSERS.find((name) => agent.includes(name))?.replace('Edg', 'Edge') ?? 'A browser';
  const system = SYSTEMS.find((name) => agent.includes(name));
  return issue(db, uid, 'session', { name: system ? `${browser} on ${system}` : browser });
}

/** The cookie lasts as long as browsers allow. The server decides when the session ends. */
export function setSessionCookie(settings: Settings, response: Response, secret: string): void {
  response.cookie(SESSION_COOKIE, secret, {
    ...cookieOptions(settings, response.req),
    maxAge: 400 * DAY_MS,
  });
}
