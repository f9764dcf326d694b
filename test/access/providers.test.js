import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { temporaryFolder } from '../support/files.js';
import { spawnServer } from '../support/process.js';
import { newDatabase, startServer } from '../support/server.js';
import { CLIENT, quirkyProvider, signOn } from '../support/signOn.js';
import { PASSWORD, team } from '../support/team.js';

const email = 'bo@example.com';

/** Each is shaped as that provider's docs or source describe its defaults. `needs` is what the operator then sets. */
const PROVIDERS = {
  Authentik: {
    path: '/application/o/lockstep/',
    token: { email, email_verified: false },
    needs: { OIDC_TRUST_EMAIL: 'on' },
  },
  Authelia: { info: { email, email_verified: true } },
  'Authelia, with a client for post': {
    takes: 'post',
    info: { email, email_verified: true },
    needs: { OIDC_AUTH_METHOD: 'post' },
  },
  Keycloak: { path: '/realms/home', token: { email, email_verified: true } },
  'Pocket ID': {
    token: { email, email_verified: false },
    info: { email, email_verified: false },
    needs: { OIDC_TRUST_EMAIL: 'on' },
  },
  Google: { token: { email, email_verified: true } },
  'Entra ID': {
    path: '/tenant/v2.0',
    offers: ['post'],
    token: { email },
    info: { email },
    needs: { OIDC_TRUST_EMAIL: 'on' },
  },
  'Entra ID, with xms_edov': { offers: ['post'], token: { email, xms_edov: true } },
  'one that sends the mark as text': { token: { email, email_verified: 'true' } },
  'one that sends the mark only in the user info': {
    token: { email },
    info: { email, email_verified: true },
  },
};

async function withProvider({ token, info, ...quirks } = {}, settings) {
  const provider = Object.assign(await quirkyProvider(quirks), {
    token: { sub: 'one', ...token },
    info,
  });
  const server = await startServer('embedded', {
    ...(await newDatabase()),
    OIDC_ISSUER: provider.issuer,
    ...CLIENT,
    ...settings,
  });
  const [ana, bo] = await team(server.url, 'ana', 'bo');
  const restartWith = (more) => (Object.assign(server.env, more), server.restart());
  return { provider, url: server.url, ana, bo, restartWith };
}

describe('sign-on providers', () => {
  for (const [name, { needs, ...shape }] of Object.entries(PROVIDERS)) {
    it(`include ${name}${needs ? ', once the setting that the refusal names is made' : ''}`, async () => {
      const { url, bo, restartWith } = await withProvider(shape);
      if (needs) {
        expect(await signOn(url)).to.include(Object.keys(needs)[0]);
        await restartWith(needs);
      }
      expect((await signOn(url)).uid).to.equal(bo.uid);
    });
  }

  it('verify no address by the mark of another', async () => {
    const { url } = await withProvider({
      token: { email },
      info: { email: 'eve@example.com', email_verified: true },
    });
    expect(await signOn(url)).to.include('not say that your address is verified');
  });

  it('are linked by a signed-in user who gives their password, whatever the address', async () => {
    const { url, ana, bo } = await withProvider();
    const begin = async ({ post }, currentPassword = PASSWORD) =>
      (await post('linkSignOn', { currentPassword })).headers.refresh?.replace('0; url=', '');
    expect(await begin(bo, 'a wrong password')).to.equal(undefined);
    const path = await begin(bo);
    expect(await signOn(url, { path, headers: ana.headers })).to.include('Begin it again');
    expect(await signOn(url, { path, headers: bo.headers })).to.equal('/settings#signOn');
    expect((await signOn(url)).uid).to.equal(bo.uid);
    expect(await signOn(url, { path: await begin(ana), headers: ana.headers })).to.include(
      'linked to another account',
    );

    await bo.post('unlinkSignOn', { currentPassword: PASSWORD });
    expect(await signOn(url)).to.include('sent no email address');
  });

  it('sign new people up when told to, but give nobody an account that exists', async () => {
    const { url, provider, ana } = await withProvider({ token: { email } }, { OIDC_SIGN_UP: 'on' });
    expect(await signOn(url)).to.include('not say that your address is verified');
    provider.token = { sub: 'two', email: 'cy@example.com', name: 'Cy Lee' };
    const cy = await signOn(url);
    expect((await cy.api.get('/me')).body).to.include({ name: 'Cy Lee', email: 'cy@example.com' });
    expect([(await cy.api.get('/status')).status, (await signOn(url)).uid]).to.deep.equal([
      403,
      cy.uid,
    ]);
    await ana.post('disableUser', { uid: cy.uid });
    expect(await signOn(url)).to.include('disabled');
  });

  it('have each fault of the set-up named on the page, in the log and to the administrator', async () => {
    const { url, provider, ana, restartWith } = await withProvider({
      path: '/app/',
      token: { email, email_verified: true },
    });
    const problems = async () =>
      (await ana.api.get('/status')).body.problems.map(({ text }) => text).join();
    const { issuer } = provider;
    await restartWith({ OIDC_ISSUER: issuer.slice(0, -1) });
    await signOn(url);
    expect(await problems()).to.include(
      `is "${issuer.slice(0, -1)}", but the provider calls itself "${issuer}"`,
    );
    await restartWith({ OIDC_ISSUER: issuer });
    await signOn(url);
    expect(await problems()).to.equal('');

    const secret = path.join(temporaryFolder(), 'secret');
    fs.writeFileSync(secret, 'a wrong secret\n');
    const other = await spawnServer({
      ...(await newDatabase()),
      ...CLIENT,
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_SECRET: '',
      OIDC_CLIENT_SECRET_FILE: secret,
    });
    expect(await signOn(other.url)).to.include('refused the client id or secret');
    expect((await other.stop()).stderr)
      .to.include('refused the client id or secret')
      .and.not.include('a wrong secret');
  });
});
