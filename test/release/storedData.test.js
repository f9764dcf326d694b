import fs from 'node:fs';
import { expect } from 'chai';
import { request, restClient } from '../support/client.js';
import { query } from '../support/postgres.js';
import { clockAt, runCli, spawnServer } from '../support/process.js';
import { newDatabase, startServer } from '../support/server.js';
import { logIn } from '../support/team.js';
import { expectLaterFeatures } from './laterFeatures.js';
import { RETRY_SECONDS, startReceiver } from './receiver.js';
import { ATTACHMENT } from './recording/sample.js';
import { describeReleases, expectToHold, without } from './releases.js';

/**
 * Release 8b7a99b told the members of a project the id of another that a task had come from. It and
 * d82c2f4 listed a project's trash for its viewers.
 */
function withoutLeaks(replies) {
  const own = replies['/projects'].map(({ pid }) => pid);
  const isForeign = (key, value) => key === 'previous' && value.pid && !own.includes(value.pid);
  const viewed = replies['/projects'].filter(({ role }) => role === 'viewer').map(({ pid }) => pid);
  const trash = replies['/trash'].filter(({ pid }) => !viewed.includes(pid));
  return JSON.parse(JSON.stringify({ ...replies, '/trash': trash }), (key, value) =>
    isForeign(key, value) ? { pid: '' } : value,
  );
}

describeReleases('the stored data', ({ file, json, features }) => {
  const { recordedAt, users, repeats, feed } = json('replies');
  // The trash and the keys of requests expire, so the server runs soon after the recording, when
  // the waiting deliveries have come due.
  const clock = clockAt(new Date(Date.parse(recordedAt) + RETRY_SECONDS * 1_000).toISOString());

  async function expectWhole(settings, { isRestored }) {
    const receiver = features && (await startReceiver());
    const server = await spawnServer({ ...settings, ...clock, ...receiver?.settings });
    const clients = users.map(({ headers }) => restClient(server.url, headers));
    const [ana] = clients;

    for (const { path, body, headers, status, reply } of repeats) {
      const repeated = await ana.post(path, body, headers);
      // A command that was not run has no stored refusal, and gets a new one with its code.
      const answer = without(repeated.body, ['code', 'values']);
      expect([repeated.status, answer]).to.deep.equal([status, reply]);
    }
    for (const [index, { replies }] of users.entries()) {
      // The sentences of the history are made as it is read, so they are no part of the data.
      for (const [path, reply] of Object.entries(withoutLeaks(without(replies, ['text']))))
        expectToHold((await clients[index].get(path)).body, reply, path);
    }
    const [{ aid }] = users[0].replies['/projects/1/10/attachments'];
    expect((await ana.get(`/projects/1/10/attachments/${aid}`)).text).to.equal(ATTACHMENT);
    expect((await request(server.url + feed)).text).to.include('Order the worktop');
    expect((await logIn(server.url, 'bo')).status).to.equal(303);

    if (features)
      await expectLaterFeatures(features, { url: server.url, users, receiver, isRestored });

    // The logbook's occurrences are found in the release's history.
    const wants = [{ kind: 'occurrences', after: '' }];
    const { occurrences } = (await ana.post('/pull', { epoch: null, cursors: {}, wants })).body;
    expect(occurrences.items.map(({ descr }) => descr)).to.deep.equal(['Sweep up']);

    // These find their rows by what the release's own commands left behind.
    await ana.run(
      ['section/restore', { pid: '1', sid: '51' }],
      ['label/restore', { name: 'old' }],
      ['task/restore', { tid: '14' }],
      ['project/restore', { pid: '4' }],
    );
    expect((await ana.get('/projects/1/12')).body.section).to.equal('51');
    expect((await ana.get('/projects/1/10')).body.labels).to.deep.equal(['errand', 'old']);
    expect(await ana.titles('4')).to.deep.equal(['Never started']);
    expect((await ana.post('/projects/1', { tid: '15', descr: 'Again' })).status).to.equal(409);

    await server.stop();
    expect(await runCli(['check'], settings)).to.include({ code: 0 });
  }

  it('opens whole from a data folder whose journal was never replayed', async () => {
    const settings = await newDatabase('embedded');
    fs.cpSync(file('data'), settings.DATA_DIR, { recursive: true });
    expect(fs.readFileSync(file('data/lockstep.sqlite'), 'latin1')).not.to.include('Called twice.');
    await expectWhole(settings, { isRestored: false });
  });

  it('opens whole from a PostgreSQL dump', async () => {
    const settings = await newDatabase('postgres');
    await query(settings.DATABASE_URL, fs.readFileSync(file('postgres.sql'), 'utf8'));
    // The release made this database by restoring its backup.
    await expectWhole(settings, { isRestored: true });
  });

  for (const engine of ['embedded', 'postgres']) {
    it(`opens whole from a backup (${engine})`, async () => {
      const settings = await newDatabase(engine);
      expect(await runCli(['restore', file('backup.zip')], settings)).to.include({ code: 0 });
      await expectWhole(settings, { isRestored: true });
    });

    it(`opens whole from an export (${engine})`, async () => {
      const { api } = await startServer(engine);
      const { body } = await api.upload('/imports', fs.readFileSync(file('export.json')));
      expect(body.format).to.equal('lockstep');

      // Each new instance gives its user, and so their Inbox, an id of its own.
      const expected = without(json('afterImport'), ['uid', 'author', 'pid']);
      expectToHold((await api.get('/export')).body.projects, expected);
    });
  }
});
