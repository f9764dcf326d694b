import { generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { request } from './client.js';
import { onTestEnd } from './hooks.js';
import { personFrom } from './team.js';

const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const encoded = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

export const CLIENT = { OIDC_CLIENT_ID: '1-a.apps.example', OIDC_CLIENT_SECRET: 'GOC-SPX_a.b~c' };

/**
 * Stands in for a provider that a conforming library cannot imitate. It decodes no Basic credentials,
 * `offers` some ways of sending them and `takes` one. Its `token` and `info` are the claims that it sends.
 */
export async function quirkyProvider({
  path = '',
  offers = ['basic', 'post'],
  takes = offers[0],
} = {}) {
  const provider = { token: {}, info: {} };
  const server = http.createServer(async (request, response) => {
    const [{ pathname, searchParams }, body] = [
      new URL(request.url, origin),
      new URLSearchParams(await text(request)),
    ];
    const answer = (value, status = 200) =>
      response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(value));
    const { issuer, token, info } = provider;
    if (pathname === '/authorize') {
      const query = new URLSearchParams({
        code: searchParams.get('nonce'),
        state: searchParams.get('state'),
      });
      return response
        .writeHead(302, { Location: `${searchParams.get('redirect_uri')}?${query}` })
        .end();
    }
    if (pathname === '/userinfo') return answer({ sub: token.sub, ...info });
    if (pathname !== '/token') {
      const endpoints = {
        authorization_endpoint: `${origin}/authorize`,
        token_endpoint: `${origin}/token`,
        userinfo_endpoint: `${origin}/userinfo`,
      };
      return answer({
        issuer,
        ...endpoints,
        token_endpoint_auth_methods_supported: offers.map((each) => `client_secret_${each}`),
      });
    }
    const sent =
      takes === 'post'
        ? `${body.get('client_id')}:${body.get('client_secret')}`
        : atob(request.headers.authorization?.slice(6) ?? '');
    if (sent !== Object.values(CLIENT).join(':')) return answer({ error: 'invalid_client' }, 401);
    const iat = Math.floor(Date.now() / 1000);
    const content = `${encoded({ alg: 'RS256' })}.${encoded({ iss: issuer, aud: CLIENT.OIDC_CLIENT_ID, iat, exp: iat + 60, nonce: body.get('code'), ...token })}`;
    return answer({
      access_token: 'a',
      token_type: 'Bearer',
      id_token: `${content}.${sign('sha256', Buffer.from(content), privateKey).toString('base64url')}`,
    });
  });
  onTestEnd(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return Object.assign(provider, { issuer: origin + path });
}

/** Follows a sign-on as a browser does. Returns the person who is then signed in, or else the page's text. */
export async function signOn(url, { path = '/login/sso', headers = {} } = {}) {
  const begun = await request(url + path, { headers });
  if (begun.status !== 303) return begun.text;
  const Cookie = [begun.headers['set-cookie'][0].split(';')[0], headers.Cookie]
    .filter(Boolean)
    .join('; ');
  const reply = await request((await request(begun.headers.location)).headers.location, {
    headers: { Cookie },
  });
  if (reply.status !== 303) return reply.text;
  return headers.Cookie ? reply.headers.location : personFrom(url, reply);
}
