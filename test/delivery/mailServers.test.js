import { expect } from 'chai';
import { clockAt, runCli, spawnServer } from '../support/process.js';
import { mailbox } from '../support/receivers.js';
import { newDatabase, startServer } from '../support/server.js';
import { personWith, team } from '../support/team.js';
import { eventually } from '../support/waiting.js';

describe('a mail server', () => {
  it('is greeted with the host of BASE_URL, or with the name in SMTP_URL', async () => {
    const greetings = [];
    const box = await mailbox({
      onMailFrom: (_from, session, done) => done(void greetings.push(session.hostNameAppearsAs)),
    });
    for (const [BASE_URL, query] of [
      ['https://tasks.example:8443/app', ''],
      ['http://192.0.2.7', ''],
      ['http://[2001:db8::7]', ''],
      ['https://tasks.example', '?name=relay.example'],
    ]) {
      const env = { SMTP_URL: box.url + query, BASE_URL, MAIL_FROM: 'tasks@example.com' };
      expect(await runCli(['mail', 'test', 'ana@example.com'], env)).to.include({ code: 0 });
    }
    expect(greetings).to.deep.equal([
      'tasks.example',
      '[192.0.2.7]',
      '[ipv6:2001:db8::7]',
      'relay.example',
    ]);
  });

  it('has its refusal of an address shown, until that address takes a mail or a week passes', async () => {
    const unknown = new Set(['bo@example.com', 'cy@example.com']);
    const refusal = Object.assign(new Error('No such user'), { responseCode: 550 });
    const box = await mailbox({
      onRcptTo: ({ address }, _session, done) => done(unknown.has(address) ? refusal : null),
    });
    const server = await startServer('embedded', await newDatabase('embedded'));
    const [ana, bo] = await team(server.url, 'ana', 'bo');
    Object.assign(server.env, { SMTP_URL: box.url, BASE_URL: 'https://tasks.example' });
    await server.restart();
    const refusals = async ({ api }) =>
      (await api.get('/status')).body.problems
        .map(({ topic }) => topic)
        .filter((topic) => topic.startsWith('Mail'));
    const expectRefused = (...names) =>
      eventually(async () =>
        expect(await refusals(ana)).to.have.members(
          names.map((name) => `Mail to ${name}@example.com was refused`),
        ),
      );

    await ana.post('resetUser', { uid: bo.uid });
    await ana.post('addUser', { email: 'cy@example.com' });
    await expectRefused('bo', 'cy');
    await ana.post('addUser', { email: 'di@example.com' });
    await box.waitFor('di', 1);
    expect((await ana.page('/settings/server')).text).to.include('550 No such user');

    unknown.delete(bo.email);
    await ana.post('resetUser', { uid: bo.uid });
    await expectRefused('cy');

    await server.stop();
    const nextWeek = new Date(Date.now() + 8 * 86_400_000).toISOString();
    const later = await spawnServer({ ...server.env, ...clockAt(nextWeek) });
    expect(await refusals(await personWith(later.url, ana.headers))).to.deep.equal([]);
  });
});
