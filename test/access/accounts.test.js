import { expect } from 'chai';
import { postForm, request, restClient, stateIn } from '../support/client.js';
import { openStream } from '../support/events.js';
import { query } from '../support/postgres.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';
import { logIn, PASSWORD, personFrom, team } from '../support/team.js';
import { times } from '../support/waiting.js';

const statusOf = async ({ api }) => (await api.get('/me')).status;

describeOnEngines('accounts', (engine) => {
  let url;
  beforeEach(async () => ({ url } = await startServer(engine)));

  it('have one first, which ends the streams of the local user', async () => {
    const stream = await openStream(url);
    const fields = (index) => ({
      _action: 'createFirst',
      email: `${index}@example.com`,
      password: PASSWORD,
    });
    const replies = await Promise.all(
      times(3, (index) => postForm(`${url}/settings`, fields(index))),
    );
    expect(replies.filter(({ headers }) => headers['set-cookie'])).to.have.length(1);
    await stream.ended;
    const reply = await request(`${url}/data/v2/projects/Bad`, { method: 'PUT', body: '{' });
    expect([reply.status, reply.headers['www-authenticate']]).to.deep.equal([401, 'Bearer']);
  });

  it('take a link once, which looking at it does not use up', async () => {
    const [ana] = await team(url, 'ana');
    const link = await ana.secretOf('addUser', { email: 'bo@example.com' });
    expect((await request(link)).text).to.include('bo@example.com');
    expect((await postForm(link, { password: 'short' })).text).to.include('at least 8 characters');
    const replies = await Promise.all(times(2, () => postForm(link, { password: PASSWORD })));
    expect(replies.map(({ status }) => status)).to.have.members([303, 403]);
  });

  it('lose sessions, tokens and streams at once when revoked or disabled', async () => {
    const [ana, bo] = await team(url, 'ana', 'bo');
    const token = await bo.token();
    const streams = await Promise.all(
      [token, bo].map(({ headers }) => openStream(url, { headers })),
    );
    const { credentials } = (await bo.api.get('/me/account')).body;
    await bo.post('revoke', { id: credentials.find(({ kind }) => kind === 'token').id });
    await streams[0].ended;
    expect([await statusOf(token), await statusOf(bo)]).to.deep.equal([401, 200]);

    await ana.post('disableUser', { uid: bo.uid });
    await streams[1].ended;
    expect([await statusOf(bo), (await logIn(url, 'bo')).status]).to.deep.equal([401, 401]);
    expect((await ana.post('disableUser', { uid: ana.uid })).status).to.equal(409);
  });
});

describe('signing in', () => {
  it('answers an unknown address just as a wrong password', async () => {
    const { url } = await startServer();
    await team(url, 'ana');
    const replies = await Promise.all(['ana', 'nobody'].map((name) => logIn(url, name, 'wrong')));
    expect(
      replies.map(({ status, text }) => [status, stateIn(text).account.feedback.text]),
    ).to.deep.equal(times(2, () => [401, 'The email or the password is wrong.']));
  });

  it('limits guesses by their source, which only a trusted proxy can name', async () => {
    const { url } = await startServer('embedded', {
      ...(await newDatabase()),
      TRUST_PROXY: '127.0.0.1',
    });
    await team(url, 'ana');
    const direct = url.replace('localhost', '127.0.0.1');
    const from = (address, localAddress) => ({
      headers: { 'X-Forwarded-For': address },
      localAddress,
    });
    const guesses = await Promise.all(
      times(12, (index) => logIn(direct, 'ana', 'wrong', from(`203.0.113.${index}`, '127.0.0.2'))),
    );
    expect(guesses.filter(({ status }) => status === 429)).to.have.length(2);
    expect((await logIn(direct, 'ana', PASSWORD, from('127.0.0.2'))).status).to.equal(429);
    expect((await logIn(direct, 'ana', PASSWORD, from('203.0.113.1'))).status).to.equal(303);
  });

  it('sets a guarded cookie, and returns only to this site', async () => {
    const { url } = await startServer('embedded', {
      ...(await newDatabase()),
      TRUST_PROXY: 'loopback',
    });
    await team(url, 'ana');
    const enter = (next, headers) =>
      postForm(
        `${url}/login?${new URLSearchParams({ next })}`,
        { email: 'Ana@example.com ', password: PASSWORD },
        headers,
      );
    const plain = await enter('/today?show=all');
    expect(plain.headers.location).to.equal('/today?show=all');
    expect(plain.headers['set-cookie'][0]).to.match(/; HttpOnly; SameSite=Lax$/);
    for (const next of ['//example.com', '/\\example.com', 'https://example.com']) {
      const { headers } = await enter(next, { 'X-Forwarded-Proto': 'https' });
      expect([headers.location, headers['set-cookie'][0].includes('; Secure')]).to.deep.equal([
        '/',
        true,
      ]);
    }
    expect((await enter('/', { Origin: 'https://example.com' })).status).to.equal(403);
  });

  it('ends other sessions with a new password, and wants the old one for that and for a new email', async () => {
    const { url } = await startServer();
    const [ana] = await team(url, 'ana');
    const other = await personFrom(url, await logIn(url, 'ana'));
    expect(
      (await ana.post('editDetails', { name: 'A', email: 'new@example.com' })).status,
    ).to.equal(400);
    expect(
      (await ana.post('changePassword', { password: 'another password', currentPassword: 'no' }))
        .status,
    ).to.equal(400);
    await ana.post('changePassword', { password: 'another password', currentPassword: PASSWORD });
    expect([await statusOf(ana), await statusOf(other)]).to.deep.equal([200, 401]);
    await ana.post('editDetails', {
      name: 'A',
      email: 'new@example.com',
      currentPassword: 'another password',
    });
    expect((await logIn(url, 'new', 'another password')).status).to.equal(303);
  });

  it('stores no secret in PostgreSQL, takes none for another kind, and lets sessions and links expire', async () => {
    const { url, env } = await startServer('postgres');
    const [ana] = await team(url, 'ana');
    const link = await ana.secretOf('addUser', { email: 'bo@example.com' });
    const token = await ana.token();
    const secrets = [ana.headers.Cookie, link, token.headers.Authorization].map((text) =>
      text.slice(-43),
    );
    const stored = JSON.stringify(
      await query(env.DATABASE_URL, 'select * from credentials natural join accounts'),
    );
    for (const secret of [...secrets, PASSWORD]) expect(stored).not.to.include(secret);
    expect(
      await statusOf({ api: restClient(url, { Authorization: `Bearer ${secrets[1]}` }) }),
    ).to.equal(401);

    await query(
      env.DATABASE_URL,
      `update credentials set "expiresAt" = '2020' where "expiresAt" is not null`,
    );
    expect([
      await statusOf(ana),
      (await request(link)).status,
      await statusOf(token),
    ]).to.deep.equal([401, 403, 200]);
  });
});
