import { createECDH } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { takeDailyBackup } from '../../server/backups/automatic.ts';
import { NO_FILES, withBackup } from '../../server/backups/readArchive.ts';
import { archiveOf } from '../../server/backups/writeArchive.ts';
import { tablesIn } from '../../server/db/dump.ts';
import { MIGRATIONS } from '../../server/db/migrate.ts';
import { MemoryDatabase } from '../../server/db/sqljs/memoryDatabase.ts';
import { davClient, todo } from '../support/caldav.js';
import { postForm } from '../support/client.js';
import { openNotes, SNAPSHOT } from '../support/embedded.js';
import { fingerprint, temporaryFolder } from '../support/files.js';
import { zipOf } from '../support/imports.js';
import { runCli } from '../support/process.js';
import { httpReceiver } from '../support/receivers.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';
import { CLIENT, signOn } from '../support/signOn.js';
import { PASSWORD, team } from '../support/team.js';
import { eventually, times } from '../support/waiting.js';

const openBackup = (file) => withBackup(file, async ({ memory }) => memory);

async function succeed(args, env) {
  const result = await runCli(args, env);
  expect(result.code, result.stderr).to.equal(0);
  return result;
}

async function backUp(env) {
  const file = path.join(temporaryFolder(), 'backup.zip');
  await succeed(['backup', file], env);
  return file;
}

/** Returns the headers of a token. No session is left, since a restore would end it. */
async function fillOtherTables(server) {
  const receiver = await httpReceiver();
  Object.assign(server.env, { WEBHOOK_HOSTS: receiver.host, OIDC_ISSUER: receiver.url, ...CLIENT });
  await server.restart();
  const { url } = server;
  const people = await team(url, 'ana', 'bo');
  const { api, headers } = await people[0].token();
  await api.run(
    ['member/set', { pid: '1', email: people[1].email, role: 'viewer' }],
    ['comment/create', { tid: '1t0', cid: '1', body: 'Hello' }],
    ['reminder/set', { tid: '1t0', minutes: 0 }],
  );
  await api.upload('/projects/1/1t0/attachments', 'x');
  await api.run(['task/duplicate', { tid: '1t0', copy: '9copy' }]);
  const dav = davClient(url, headers);
  await dav.send('MKCALENDAR', `${dav.home}phone/`);
  await dav.save(`${dav.home}phone/a.ics`, todo('a', 'SUMMARY:x', 'GEO:1;2'));
  // The project is shared, so this move waits for a DELETE.
  await dav.save(`${dav.home}1/a.ics`, todo('a', 'SUMMARY:x', 'GEO:1;2'));
  await api.upload('/imports', '# Empty\n- [x] Done');
  // The receiver is no provider, so this leaves a fault behind.
  await signOn(url);
  await people[0].post('connectNtfy', { url: receiver.url });
  const { wid } = (await api.post('/projects/1/webhooks', { url: receiver.url })).body;
  await api.post(`/projects/1/webhooks/${wid}/test`);
  await eventually(async () =>
    expect((await api.get('/projects/1/webhooks?deliveries=true')).text).to.include('200 OK'),
  );
  // No reminder is due, so nothing is sent there.
  const keys = { p256dh: createECDH('prime256v1').generateKeys('base64url'), auth: 'a'.repeat(22) };
  await api.post('/me/push', { endpoint: 'http://127.0.0.1:1/', keys });
  await people[1].post('beginSecondFactor', { currentPassword: PASSWORD });
  for (const person of people) await postForm(`${url}/logout`, {}, person.headers);
  return headers;
}

describeOnEngines('backup and restore', (engine) => {
  it('takes a consistent backup while writes go on', async () => {
    const { api, env } = await startServer(engine);
    await api.seed('1', 'Home', 50);
    let file;
    const backingUp = backUp(env).then((done) => (file = done));
    for (let count = 0; !file && count < 5000; count++)
      await api.post('/projects/1', { descr: 'More' });
    await backingUp;

    const [{ tasks, pending }] = (await openBackup(file)).run(
      'select pending, (select count(*) from tasks) as tasks from projects',
    );
    expect(tasks).to.equal(pending).and.be.at.least(50);
    expect((await succeed(['check'], env)).stdout).to.match(/is sound, with 1 project and/);
  });

  it('keeps what it replaces, and lets no old ETag or cursor pass', async () => {
    const server = await startServer(engine);
    const { api, env } = server;
    const epoch = async () =>
      (await api.post('/pull', { epoch: null, cursors: {}, wants: [] })).body.epoch;
    await api.seed('1', 'Home', ['Original']);
    const [file, firstEpoch] = [await backUp(env), await epoch()];
    const { etag } = (await api.patch('/projects/1/1t0', { descr: 'Later' })).headers;
    await server.stop();

    const keptIn = /kept in (.*)/.exec((await succeed(['restore', file], env)).stdout)[1];
    await server.start();
    expect(await api.titles('1')).to.deep.equal(['Original']);
    expect(await epoch()).not.to.equal(firstEpoch);
    await api.patch('/projects/1/1t0', { descr: 'Same version, other text' });
    expect((await api.delete('/projects/1/1t0', { 'If-Match': etag })).status).to.equal(412);

    await server.stop();
    await succeed(['restore', keptIn], env);
    await server.start();
    expect(await api.titles('1')).to.deep.equal(['Later']);
  });
});

describe('backups', () => {
  it('carry every row from the embedded store to PostgreSQL and back', async () => {
    const first = await startServer('embedded', {
      ...(await newDatabase()),
      PUSH_HOSTS: '127.0.0.1:1',
    });
    await first.api.seed('1', 'Übung \\ "quoted" 😀', 1200);
    await first.api.seed('2', 'Trash', ['a', 'b', 'c']);
    await first.api.patch(
      '/projects/1',
      { descr: 'One\r\n\\u0000\t\u2028two' },
      { 'Idempotency-Key': 'k' },
    );
    await first.api.run(
      ['task/complete', { tid: '1t5' }],
      ['task/move', { tid: '2t0', pid: '1' }],
      ['task/delete', { tid: '2t1' }],
      ...['a', 'b', 'c'].map((each) => [
        'task/edit',
        { tid: '1t6', labels: [each], notes: each.repeat(1_100) },
      ]),
    );
    const signedIn = await fillOtherTables(first);
    const output = ({ api }) =>
      Promise.all(
        ['/me', '/projects', '/projects/1?view=full', '/tasks', '/trash'].map(async (each) => {
          const { text, headers } = await api.get(each, signedIn);
          return [text, headers.etag];
        }),
      );
    const rowsIn = async (file) => {
      const memory = await openBackup(file);
      const tables = tablesIn(memory).filter((table) => table !== 'instance');
      return Object.fromEntries(
        tables.map((table) => [
          table,
          memory.run(`select * from ${table}`).map(JSON.stringify).sort(),
        ]),
      );
    };

    const original = await backUp(first.env);
    let file = original;
    for (const engine of ['postgres', 'embedded']) {
      const env = await newDatabase(engine);
      const { stderr } = await succeed(['restore', file], env);
      if (engine === 'postgres') expect(stderr).to.include('tasks: 1,206 of 1,206 rows');
      expect(await output(await startServer(engine, env))).to.deep.equal(await output(first));
      file = await backUp(env);
    }
    const rows = await rowsIn(original);
    expect(
      Object.keys(rows).filter((table) => rows[table].length === 0),
      'tables without a row to copy',
    ).to.deep.equal([]);
    expect(await rowsIn(file)).to.deep.equal(rows);
  });

  it('are checked before anything is replaced', async () => {
    const server = await startServer();
    await server.api.seed('1', 'Home', 20);
    const good = await backUp(server.env);
    expect((await runCli(['restore', good], server.env)).stderr).to.match(/Stop it first/);
    await server.stop();

    const bytes = fs.readFileSync(good);
    const manifest = (fields) =>
      JSON.stringify({
        format: 'lockstep-backup',
        version: 1,
        createdAt: '',
        schemaVersion: 1,
        rows: {},
        ...fields,
      });
    const foreign = await MemoryDatabase.open();
    foreign.run('create table other (x)');
    const bad = [
      [bytes.subarray(0, bytes.length / 2), /not a zip file/],
      [Buffer.from(bytes).fill(7, 1000, 1004), /not a usable backup/],
      [await zipOf({ 'other.txt': '' }), /holds no manifest.json/],
      [await zipOf({ 'manifest.json': manifest({ version: 2 }) }), /newer Lockstep/],
      [
        await zipOf({ 'manifest.json': manifest(), [SNAPSHOT]: (await openBackup(good)).export() }),
        /rows, but should have/,
      ],
      [foreign.export(), /no Lockstep data/],
    ];
    const before = fingerprint(server.env.DATA_DIR);
    for (const [content, pattern] of bad) {
      fs.writeFileSync(good, content);
      const { code, stderr } = await runCli(['restore', good], server.env);
      expect([code, fingerprint(server.env.DATA_DIR)]).to.deep.equal([1, before]);
      expect(stderr).to.match(pattern);
    }
  });

  it('replace a damaged folder, which "check" and "backup" refuse', async () => {
    const server = await startServer();
    await server.api.seed('1', 'Home', ['Safe']);
    await server.stop();
    const file = await backUp(server.env);
    fs.truncateSync(path.join(server.env.DATA_DIR, SNAPSHOT), 5000);

    for (const args of [['check'], ['backup', file]]) {
      const { code, stderr } = await runCli(args, server.env);
      expect([code, /is damaged/.test(stderr)]).to.deep.equal([1, true]);
    }
    await succeed(['restore', file], server.env);
    await server.start();
    expect(await server.api.titles('1')).to.deep.equal(['Safe']);
  });

  it('are taken once a day, and the last seven kept', async () => {
    const server = await startServer();
    await server.api.seed('1', 'Home');
    await server.restart();
    await server.stop();
    const folder = path.join(server.env.DATA_DIR, 'backups');
    expect(fs.readdirSync(folder).join()).to.match(/^daily-[\d-]+\.zip$/);

    fs.writeFileSync(path.join(folder, 'mine.zip'), '');
    const { database, close } = await openNotes(server.env.DATA_DIR, { migrations: MIGRATIONS });
    for (let half = 2; half < 20; half++) {
      await takeDailyBackup(
        database,
        server.env.DATA_DIR,
        async () => archiveOf(await database.dump(), NO_FILES),
        new Date(Date.UTC(2999, 0, 0, 12 * half)),
      );
    }
    await close();
    expect(fs.readdirSync(folder)).to.deep.equal([
      'daily-2999-01-09.zip',
      ...times(6, (day) => `earlier-2999-01-0${day + 3}.zip`),
      'mine.zip',
    ]);
    expect(
      (await openBackup(path.join(folder, 'daily-2999-01-09.zip'))).run(
        'select name from projects',
      ),
    ).to.deep.equal([{ name: 'Home' }]);
  });
});
