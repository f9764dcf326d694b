import type { Request, Response } from 'express';
import * as v from 'valibot';
import { SSO_PATH } from '../../../client/domain/paths';
import { reasonOf } from '../../../client/domain/refusal';
import { serverRefusal } from '../../base/refusals';
import type { Sql } from '../../db/database';
import { noteFault } from '../../db/faults';
import { publicUrl } from '../../http/origins';
import { isSigned, signatureOf } from '../../queries/signatures';
import { cookieOptions, issueSession, readCookie, SESSION_COOKIE } from '../cookies';
import { findCredential } from '../credentials';
import type { AccountServices } from '../services';
import { accountFor, link } from './linking';
import { identityIn, withProvider } from './provider';

export const CALLBACK_PATH = `${SSO_PATH}/callback`;

/** The state of a sign-in is kept in this cookie, so that any app process can finish it. */
const FLOW_COOKIE = 'lockstep_sso';
const FLOW_MS = 10 * 60_000;
const Flow = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    verifier: v.string(),
    state: v.string(),
    nonce: v.string(),
    next: v.string(),
    link: v.optional(v.string()),
  }),
);

/** Returns the address at which this session may link its account, for a few minutes. Another site cannot make one. */
export async function linkingPath(db: Sql, sessionId: string): Promise<string> {
  const until = String(Date.now() + FLOW_MS);
  return `${SSO_PATH}?link=${until}.${await signatureOf(db, ['link', sessionId, until])}`;
}

/** Returns the provider's address to send the browser to. */
export function beginSignOn(
  services: AccountServices,
  response: Response,
  wish: { next: string; link: string },
): Promise<string> {
  return withProvider(services, async (oidc, provider, { signsUp }) => {
    const flow = {
      verifier: oidc.randomPKCECodeVerifier(),
      state: oidc.randomState(),
      nonce: oidc.randomNonce(),
      ...wish,
    };
    response.cookie(FLOW_COOKIE, JSON.stringify(flow), {
      ...cookieOptions(services.settings, response.req),
      maxAge: FLOW_MS,
    });
    return oidc.buildAuthorizationUrl(provider, {
      redirect_uri: publicUrl(services.settings, response.req) + CALLBACK_PATH,
      scope: signsUp ? 'openid email profile' : 'openid email',
      code_challenge: await oidc.calculatePKCECodeChallenge(flow.verifier),
      code_challenge_method: 'S256',
      state: flow.state,
      nonce: flow.nonce,
    }).href;
  });
}

/** There is no new session if a user who is signed in has linked their account. */
export async function finishSignOn(
  services: AccountServices,
  request: Request,
  response: Response,
): Promise<{ session?: string; next: string }> {
  const { database, settings, log } = services;
  const { success, output: flow } = v.safeParse(Flow, readCookie(request, FLOW_COOKIE));
  const appUrl = publicUrl(settings, request);
  response.clearCookie(FLOW_COOKIE, cookieOptions(settings, request));
  if (!success) throw serverRefusal(400, 'signOn.expired', { url: appUrl });

  const [identity, oidcSettings] = await withProvider(services, async (oidc, provider, own) => {
    const checks = {
      pkceCodeVerifier: flow.verifier,
      expectedState: flow.state,
      expectedNonce: flow.nonce,
    };
    const tokens = await oidc.authorizationCodeGrant(
      provider,
      new URL(appUrl + request.url),
      checks,
    );
    return [await identityIn(oidc, provider, tokens), own] as const;
  });
  await noteFault(database, 'signOn', null);

  try {
    return await database.write(async ({ db }) => {
      if (!flow.link)
        return {
          session: await issueSession(db, await accountFor(db, oidcSettings, identity), request),
          next: flow.next,
        };
      await link(db, await linkerOf(db, request, flow.link), identity.subject);
      return { next: flow.next };
    });
  } catch (error) {
    log.warn({ cause: reasonOf(error).detail }, 'Single sign-on was refused');
    throw error;
  }
}

async function linkerOf(db: Sql, request: Request, permit: string): Promise<string> {
  const [until = '', signature = ''] = permit.split('.');
  const session = await findCredential(db, 'session', readCookie(request, SESSION_COOKIE) ?? '');
  if (
    session &&
    Number(until) > Date.now() &&
    (await isSigned(db, ['link', session.id, until], signature))
  )
    return session.uid;
  throw serverRefusal(403, 'signOn.linkingExpired');
}
