import { once } from 'node:events';
import http from 'node:http';
import { expect } from 'chai';
import Provider from 'oidc-provider';
import { FAILED_REQUEST, link, openPage } from '../support/browser.js';
import { request } from '../support/client.js';
import { onTestEnd } from '../support/hooks.js';
import { newDatabase, startServer } from '../support/server.js';
import { PASSWORD, signInOn, team } from '../support/team.js';

describe('single sign-on', () => {
  let url, bo, identity;

  beforeEach(async () => {
    const listener = http.createServer().listen(0, '127.0.0.1');
    await once(listener, 'listening');
    onTestEnd(() => listener.close().closeAllConnections());
    const issuer = `http://127.0.0.1:${listener.address().port}`;
    const settings = {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: 'lockstep',
      OIDC_CLIENT_SECRET: 'secret',
    };
    ({ url } = await startServer('embedded', { ...(await newDatabase()), ...settings }));
    [, bo] = await team(url, 'ana', 'bo');

    const provider = new Provider(issuer, {
      clients: [
        {
          client_id: 'lockstep',
          client_secret: 'secret',
          redirect_uris: [`${url}/login/sso/callback`],
        },
      ],
      pkce: { required: () => true },
      claims: { email: ['email', 'email_verified'] },
      cookies: { keys: ['test'] },
      ttl: { AccessToken: 60, Grant: 60, IdToken: 60, Interaction: 60, Session: 60 },
      features: { devInteractions: { enabled: false } },
      findAccount: (_context, accountId) => ({ accountId, claims: () => identity }),
    });
    // In place of its sign-in screens, it takes the visitor to be `identity`.
    listener.on('request', async (incoming, response) => {
      if (!incoming.url.startsWith('/interaction/')) return provider.callback()(incoming, response);
      const grant = new provider.Grant({ accountId: identity.sub, clientId: 'lockstep' });
      grant.addOIDCScope('openid email');
      await provider.interactionFinished(incoming, response, {
        login: { accountId: identity.sub },
        consent: { grantId: await grant.save() },
      });
    });
  });

  async function headingAfterSignOn(sub, email, email_verified) {
    identity = { sub, email, email_verified };
    const page = await openPage(`${url}/today`, {
      javaScriptEnabled: false,
      allow: FAILED_REQUEST,
    });
    await link(page, 'Use single sign-on').click();
    await page.waitForURL(/\/today$|callback/);
    return page.getByRole('heading', { level: 1 }).textContent();
  }

  it('links by a verified email, and from then on by the subject alone', async () => {
    expect(await headingAfterSignOn('one', 'Bo@example.com', true)).to.equal('Today');
    expect(await headingAfterSignOn('one', 'moved@example.com', false)).to.equal('Today');
    expect(await headingAfterSignOn('two', 'bo@example.com', true)).to.equal('That did not work');
    expect((await bo.api.get('/me/account')).body.credentials).to.have.length(3);
  });

  it('refuses an unverified email, an unknown one, and one that a user gave themselves', async () => {
    expect(await headingAfterSignOn('one', 'bo@example.com', false)).to.equal('That did not work');
    expect(await headingAfterSignOn('one', 'cy@example.com', true)).to.equal('That did not work');
    await bo.post('editDetails', {
      name: 'Bo',
      email: 'cy@example.com',
      currentPassword: PASSWORD,
    });
    expect(await headingAfterSignOn('one', 'cy@example.com', true)).to.equal('That did not work');
  });

  it('is linked from Settings, for an address that is not verified', async () => {
    identity = { sub: 'one', email: 'other@example.com', email_verified: false };
    const page = await openPage(`${url}/settings`);
    await signInOn(page, 'bo');
    const part = page.getByRole('region', { name: 'Single sign-on' });
    await part.getByLabel('Current password').fill(PASSWORD);
    await part.getByRole('button').click();
    await part.getByText('This account is linked').waitFor();
    expect(await headingAfterSignOn('one', 'other@example.com', false)).to.equal('Today');
  });

  it('refuses a callback that this browser did not begin', async () => {
    const { headers } = await request(`${url}/login/sso`);
    expect(new URL(headers.location).searchParams.get('code_challenge_method')).to.equal('S256');
    const Cookie = headers['set-cookie'][0].split(';')[0];
    expect(
      (await request(`${url}/login/sso/callback?code=x&state=other`, { headers: { Cookie } }))
        .status,
    ).to.equal(400);
  });
});
