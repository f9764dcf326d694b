import { expect } from 'chai';
import { TOTP } from 'otpauth';
import { postForm, request, stateIn } from '../support/client.js';
import { runCli } from '../support/process.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { logIn, PASSWORD, team } from '../support/team.js';
import { times } from '../support/waiting.js';

describeOnEngines('a second factor', (engine) => {
  let server, ana, bo, recovery, codeAt;
  beforeEach(async () => {
    server = await startServer(engine);
    [ana, bo] = await team(server.url, 'ana', 'bo');
    expect(
      (await bo.post('beginSecondFactor', { currentPassword: 'a wrong password' })).status,
    ).to.equal(400);
    const { secret } = stateIn(
      (await bo.post('beginSecondFactor', { currentPassword: PASSWORD })).text,
    ).account.details.secondFactor;
    const start = Date.now();
    codeAt = (step) => new TOTP({ secret }).generate({ timestamp: start + step * 30_000 });
    expect((await logIn(server.url, 'bo')).headers.location).to.equal('/');
    recovery = (await bo.secretOf('confirmSecondFactor', { code: codeAt(0) })).split('\n');
  });
  const cookieOf = (reply) => ({ Cookie: reply.headers['set-cookie'].at(-1).split(';')[0] });
  const enter = async (code, headers, url = server.url) =>
    (await postForm(`${url}/login/code`, { code }, headers ?? cookieOf(await logIn(url, 'bo'))))
      .status;

  it('is asked for after the password or a password link, and takes each code once', async () => {
    const link = await postForm(await ana.secretOf('resetUser', { uid: bo.uid }), {
      password: PASSWORD,
    });
    const halfway = cookieOf(link);
    expect(link.headers.location).to.match(/^\/login\/code/);
    for (const Cookie of [halfway.Cookie, halfway.Cookie.replace('halfway', 'session')])
      expect((await request(`${server.url}/data/v2/me`, { headers: { Cookie } })).status).to.equal(
        401,
      );

    expect([await enter(codeAt(0), halfway), await enter(codeAt(1), {})]).to.deep.equal([400, 401]);
    const twice = await Promise.all(times(2, () => enter(codeAt(1))));
    expect(twice).to.have.members([303, 400]);
    expect([await enter(` ${recovery[0].toUpperCase()}`), await enter(recovery[0])]).to.deep.equal([
      303, 400,
    ]);
  });

  it('limits guesses across restarts and processes, until the command line removes it', async () => {
    const other =
      engine === 'postgres' ? await startServer(engine, { ...server.env, PORT: '0' }) : server;
    const halfway = cookieOf(await logIn(server.url, 'bo'));
    const statuses = await Promise.all(
      times(8, (at) => enter('wrong', halfway, [server, other][at % 2].url)),
    );
    expect(statuses.sort()).to.deep.equal([...Array(5).fill(400), ...Array(3).fill(429)]);
    await server.restart();
    expect(await enter(codeAt(1))).to.equal(429);

    expect(
      (await runCli(['user', 'remove-second-factor', bo.email], server.env)).stdout,
    ).to.include('Removed');
    expect((await logIn(server.url, 'bo')).headers.location).to.equal('/');
  });

  it('is renewed or turned off only with the password and a code', async () => {
    const change = (fields) =>
      bo.post('changeSecondFactor', { currentPassword: PASSWORD, ...fields });
    expect((await bo.post('beginSecondFactor', { currentPassword: PASSWORD })).status).to.equal(
      409,
    );
    expect((await change({ change: 'remove', code: '' })).status).to.equal(400);
    const [fresh] = stateIn(
      (await change({ change: 'renew', code: recovery[0] })).text,
    ).account.feedback.secret.split('\n');
    expect(await enter(recovery[1])).to.equal(400);
    await change({ change: 'remove', code: fresh });
    expect((await logIn(server.url, 'bo')).headers.location).to.equal('/');
  });
});
