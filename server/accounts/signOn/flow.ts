import type { Request, Response } from 'express';
import type { Configuration } from 'openid-client';
import * as v from 'valibot';
import { SSO_PATH } from '../../client/domain/paths';
import { Refusal } from '../../client/domain/refusal';
import { Email } from '../../client/domain/values/schemas';
import type { Sql } from '../db/database';
import { publicUrl } from '../http/origins';
import { findAccount } from './accounts';
import { cookieOptions, issueSession, readCookie } from './cookies';
import type { AccountServices } from './services';

export const CALLBACK_PATH = `${SSO_PATH}/callback`;

/** The state of a sign-in is kept in this cookie, so that any app process can finish it. */
const FLOW_COOKIE = 'lockstep_sso';
const FLOW_MS = 10 * 60_000;
const Flow = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ verifier: v.string(), state: v.string(), nonce: v.string(), next: v.string() }),
);

/** Returns the provider's address to send the browser to. */
export function beginSignOn(
  services: AccountServices,
  response: Response,
  next: string,
): Promise<string> {
  return withProvider(services, async (oidc, provider) => {
    const flow = {
      verifier: oidc.randomPKCECodeVerifier(),
      state: oidc.randomState(),
      nonce: oidc.randomNonce(),
      next,
    };
    response.cookie(FLOW_COOKIE, JSON.stringify(flow), {
      ...cookieOptions(services.settings, response.req),
      maxAge: FLOW_MS,
    });
    return oidc.buildAuthorizationUrl(provider, {
      redirect_uri: publicUrl(services.settings, response.req) + CALLBACK_PATH,
      scope: 'openid email',
      code_challenge: await oidc.calculatePKCECodeChallenge(flow.verifier),
      code_challenge_method: 'S256',
      state: flow.state,
      nonce: flow.nonce,
    }).href;
  });
}

export async function finishSignOn(
  services: AccountServices,
  request: Request,
  response: Response,
): Promise<{ session: string; next: string }> {
  const { success, output: flow } = v.safeParse(Flow, readCookie(request, FLOW_COOKIE));
  response.clearCookie(FLOW_COOKIE, cookieOptions(services.settings, request));
  if (!success)
    throw new Refusal(400, 'That sign-in took too long, or began in another browser. Try again.');

  const identity = await withProvider(services, async (oidc, provider) => {
    const tokens = await oidc.authorizationCodeGrant(
      provider,
      new URL(publicUrl(services.settings, request) + request.url),
      {
        pkceCodeVerifier: flow.verifier,
        expectedState: flow.state,
        expectedNonce: flow.nonce,
      },
    );
    const claims = tokens.claims();
    if (!claims) throw new Error('The provider sent no ID token.');
    const info = claims.email
      ? claims
      : await oidc.fetchUserInfo(provider, tokens.access_token, claims.sub);
    const email = v.safeParse(Email, info.email);
    return {
      subject: `${claims.iss} ${claims.sub}`,
      email: email.success && info.email_verified === true ? email.output : null,
    };
  });
  const session = await services.database.write(async ({ db }) =>
    issueSession(db, await accountFor(db, identity), request),
  );
  return { session, next: flow.next };
}

/**
 * Links an account at its first sign-in, by an email that both the provider and an administrator
 * vouch for. Later sign-ins go by the subject alone.
 */
async function accountFor(
  db: Sql,
  { subject, email }: { subject: string; email: string | null },
): Promise<string> {
  const linked = await findAccount(db, 'ssoSubject', subject);
  const named = email === null ? undefined : await findAccount(db, 'email', email);
  const issuer = `${subject.split(' ')[0] ?? ''} `;
  const account =
    linked ?? (named?.isEmailVouched && !named.ssoSubject?.startsWith(issuer) ? named : undefined);
  if (!account || account.disabledAt) {
    throw new Refusal(
      403,
      'No account here is linked to that sign-in. It needs a verified email that an administrator has added.',
    );
  }
  await db
    .updateTable('accounts')
    .set({ ssoSubject: subject })
    .where('uid', '=', account.uid)
    .execute();
  return account.uid;
}

async function withProvider<Result>(
  { settings: { oidc: settings }, log }: AccountServices,
  work: (oidc: typeof import('openid-client'), provider: Configuration) => Promise<Result>,
): Promise<Result> {
  if (!settings) throw new Refusal(404, 'Single sign-on is not set up.');
  const oidc = await import('openid-client');
  try {
    const issuer = new URL(settings.issuer);
    const provider = await oidc.discovery(
      issuer,
      settings.clientId,
      undefined,
      oidc.ClientSecretBasic(settings.clientSecret),
      {
        timeout: 10,
        // The settings allow plain HTTP only on loopback. The library marks this option as
        // deprecated only so that it stands out.
        // eslint-disable-next-line @typescript-eslint/no-deprecated
        execute: issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : [],
      },
    );
    return await work(oidc, provider);
  } catch (error) {
    log.warn(
      { error: new Error(error instanceof Error ? error.message : 'Unknown') },
      'Single sign-on failed',
    );
    throw new Refusal(
      400,
      'Single sign-on did not succeed. Try again, or ask an administrator to look at the log.',
    );
  }
}
