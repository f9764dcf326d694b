import { isCertificateFault, messageOf } from '../../base/errors';
import type { OidcSettings } from '../../base/settings';

interface LibraryError {
  code?: string;
  error?: string;
  status?: number;
  cause?: { attribute?: string; body?: { issuer?: string }; status?: number };
}

/** Names the cause of a failure. `isSetUp` is true if only the operator can mend it. */
export function explainSignOnFault(
  { issuer }: OidcSettings,
  thrown: unknown,
): { cause: string; isSetUp: boolean } {
  const { code, error, status, cause } = thrown as LibraryError;
  const setUp = (text: string) => ({ cause: text, isSetUp: true });
  let root = thrown;
  while (root instanceof Error && root.cause instanceof Error) root = root.cause;

  if (cause?.attribute === 'issuer')
    return setUp(
      `OIDC_ISSUER is "${issuer}", but the provider calls itself "${String(cause.body?.issuer).slice(0, 200)}". They must be the same.`,
    );
  // Anyone can send a browser to the callback with an error of their own wording.
  if (code === 'OAUTH_AUTHORIZATION_RESPONSE_ERROR')
    return {
      cause: `The provider did not let you in (${/^\w{1,40}$/.exec(error ?? '')?.[0] ?? 'no reason'}).`,
      isSetUp: false,
    };
  if (error === 'invalid_client' || error === 'unauthorized_client' || status === 401)
    return setUp(
      'The provider refused the client id or secret. Check OIDC_CLIENT_ID, OIDC_CLIENT_SECRET and OIDC_AUTH_METHOD.',
    );
  if (isCertificateFault(root))
    return setUp(
      `The certificate of ${issuer} is not trusted (${messageOf(root)}). NODE_EXTRA_CA_CERTS can name its authority.`,
    );
  if (code === 'OAUTH_TIMEOUT' || messageOf(thrown) === 'fetch failed')
    return setUp(`Lockstep cannot reach ${issuer} (${messageOf(root).trim().slice(0, 200)}).`);
  if (cause instanceof Response)
    return setUp(
      `${cause.url.split('?')[0] ?? ''} answered ${cause.status}, and not as a provider does. Check OIDC_ISSUER.`,
    );
  return {
    cause: `The provider's answer was not accepted (${error ?? messageOf(root)}).`,
    isSetUp: false,
  };
}
