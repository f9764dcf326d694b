import type {
  ClientAuth,
  Configuration,
  TokenEndpointResponse,
  TokenEndpointResponseHelpers,
} from 'openid-client';
import * as v from 'valibot';
import { Email } from '../../../client/domain/values/schemas';
import { Title } from '../../../client/domain/values/textSchemas';
import { serverRefusal } from '../../base/refusals';
import type { OidcSettings } from '../../base/settings';
import { noteFault } from '../../db/faults';
import type { AccountServices } from '../services';
import { explainSignOnFault } from './faults';

type Library = typeof import('openid-client');

/** Holds what the provider says of a person. */
export interface Identity {
  /** Holds the issuer and the provider's id for the person. */
  subject: string;
  email: string | null;
  isVerified: boolean;
  name: string | undefined;
}

/** Any failure is shown and logged with its cause, which never holds a secret. */
export async function withProvider<Result>(
  { settings: { oidc: settings }, database, log }: AccountServices,
  work: (oidc: Library, provider: Configuration, settings: OidcSettings) => Promise<Result>,
): Promise<Result> {
  if (!settings) throw serverRefusal(404, 'signOn.notSetUp');
  const oidc = await import('openid-client');
  try {
    const issuer = new URL(settings.issuer);
    const provider = await oidc.discovery(
      issuer,
      settings.clientId,
      undefined,
      clientAuthFor(settings),
      {
        timeout: 10,
        // The settings allow plain HTTP only on loopback. The library marks this option as
        // deprecated only so that it stands out.
        // eslint-disable-next-line @typescript-eslint/no-deprecated
        execute: issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : [],
      },
    );
    return await work(oidc, provider, settings);
  } catch (error) {
    const { cause, isSetUp } = explainSignOnFault(settings, error);
    log.warn({ cause }, 'Single sign-on failed');
    if (isSetUp) await noteFault(database, 'signOn', cause);
    throw serverRefusal(400, 'signOn.failed', { cause });
  }
}

/** Providers differ in whether the address and its mark are in the ID token, or only in the user info. */
export async function identityIn(
  oidc: Library,
  provider: Configuration,
  tokens: TokenEndpointResponse & TokenEndpointResponseHelpers,
): Promise<Identity> {
  const claims = tokens.claims();
  if (!claims) throw new Error('The provider sent no ID token.');
  const isWhole = claims.email !== undefined && claims.email_verified !== undefined;
  // Someone who is linked already needs no address, so a failure here must not keep them out.
  const info = isWhole
    ? undefined
    : await oidc.fetchUserInfo(provider, tokens.access_token, claims.sub).catch(() => undefined);

  const statements: Record<string, unknown>[] = info ? [claims, info] : [claims];
  const [address, name] = ['email', 'name'].map(
    (claim) => statements.find((each) => each[claim])?.[claim],
  );
  const email = v.safeParse(Email, address);
  return {
    subject: `${claims.iss} ${claims.sub}`,
    email: email.success ? email.output : null,
    // A mark counts only for the address that it came with. Entra ID calls it `xms_edov`.
    isVerified: statements.some(
      (each) =>
        each.email === address &&
        [true, 'true'].includes((each.email_verified ?? each.xms_edov) as string),
    ),
    name: v.is(Title, name) ? name : undefined,
  };
}

/** The library's Basic also encodes dots and hyphens, which Google does not decode. */
function clientAuthFor({ clientId, clientSecret, authMethod }: OidcSettings): ClientAuth {
  return ({ token_endpoint_auth_methods_supported: offered = [] }, _client, body, headers) => {
    const isOnlyPost =
      offered.includes('client_secret_post') && !offered.includes('client_secret_basic');
    if (authMethod ? authMethod === 'post' : isOnlyPost) {
      body.set('client_id', clientId);
      body.set('client_secret', clientSecret);
    } else {
      headers.set(
        'Authorization',
        `Basic ${btoa([clientId, clientSecret].map(encodeURIComponent).join(':'))}`,
      );
    }
  };
}
