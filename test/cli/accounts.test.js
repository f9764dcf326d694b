import path from 'node:path';
import { expect } from 'chai';
import { postForm, request, restClient } from '../support/client.js';
import { temporaryFolder } from '../support/files.js';
import { runCli, spawnServer } from '../support/process.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';
import { logIn, PASSWORD, personFrom, team } from '../support/team.js';
import { eventually } from '../support/waiting.js';

describeOnEngines('lockstep user and token', (engine) => {
  it('manage accounts while the server is stopped, and while it runs', async function () {
    this.timeout(60_000);
    const env = await newDatabase(engine);
    expect(
      (await runCli(['user', 'add', 'ana@example.com'], env, `${PASSWORD}\n`)).stdout,
    ).to.include('administrator');
    const { url } = await startServer(engine, env);
    const cli = (args, input) => runCli(args, { ...env, BASE_URL: url }, input);
    expect((await logIn(url, 'ana')).status).to.equal(303);

    const [link] = /http\S+/.exec((await cli(['user', 'add', 'bo@example.com'])).stdout);
    const bo = await personFrom(url, await postForm(link, { password: PASSWORD }));
    const { stdout: token } = await cli(['token', 'add', 'bo@example.com']);
    expect(token).to.match(/^\S+\n$/);
    expect((await cli(['probe', url, '--token', token.trim()])).code).to.equal(0);

    await cli(['user', 'reset', 'bo@example.com'], 'another password');
    expect([
      (await bo.api.get('/me')).status,
      (await logIn(url, 'bo', 'another password')).status,
    ]).to.deep.equal([401, 303]);
    await cli(['user', 'disable', 'bo@example.com']);
    expect((await cli(['user', 'list'])).stdout).to.equal(
      'ana@example.com\tadministrator\nbo@example.com\tdisabled\n',
    );
    expect(await cli(['user', 'add', 'bo@example.com'])).to.include({
      code: 1,
      stderr: 'lockstep: email has an account already.\n',
    });
  });
});

describe('accounts and the operator', () => {
  it('ends all sessions at a restore, and warns of tokens', async () => {
    const server = await startServer();
    const [ana] = await team(server.url, 'ana');
    const token = await ana.token();
    const file = path.join(temporaryFolder(), 'backup.zip');
    await runCli(['backup', file], server.env);
    await server.stop();
    expect((await runCli(['restore', file], server.env)).stderr).to.include('valid again');
    await server.start();
    expect([(await ana.api.get('/me')).status, (await token.api.get('/me')).status]).to.deep.equal([
      401, 200,
    ]);
  });

  for (const [name, env, headers] of [
    ['a public BASE_URL', { BASE_URL: 'https://tasks.example.com' }, {}],
    ['a request through a proxy', {}, { 'X-Forwarded-Proto': 'https' }],
  ]) {
    it(`offers only the set-up link to ${name}`, async () => {
      const { url, output } = await spawnServer(
        { DATA_DIR: temporaryFolder(), ...env },
        { args: ['--demo'] },
      );
      const account = { _action: 'createFirst', email: 'ana@example.com', password: PASSWORD };
      for (const address of ['/', '/login', '/setup', '/setup?link=guess', '/data/v2/projects']) {
        const replies = [
          await request(url + address, { headers }),
          await postForm(url + address, account, headers),
        ];
        expect(
          replies.map(({ status }) => status),
          address,
        ).to.deep.equal([403, 403]);
        expect(replies[0].text).not.to.include('Allotment');
      }

      const link = await eventually(() => url + /\/setup\S+/.exec(output.stdout)[0]);
      const { headers: session } = await personFrom(url, await postForm(link, account, headers));
      expect((await restClient(url, { ...session, ...headers }).get('/projects')).text).to.include(
        'Allotment',
      );
      expect(
        (await postForm(link, { ...account, email: 'bo@example.com' }, headers)).status,
      ).to.equal(403);
      expect(output.stderr).not.to.include(link.slice(-20));
    });
  }
});
