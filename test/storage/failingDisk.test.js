import fs from 'node:fs';
import { expect } from 'chai';
import { request } from '../support/client.js';
import { imageOf, JOURNAL, notesAfterRestart, openNotes, SNAPSHOT } from '../support/embedded.js';
import { faultyDisk } from '../support/faultyDisk.js';
import { root, temporaryFolder } from '../support/files.js';
import { spawnServer } from '../support/process.js';
import { eventually, rejection, times } from '../support/waiting.js';

const LONG = 'x'.repeat(2000);

describe('a failing disk', () => {
  async function setUp(options) {
    const folder = temporaryFolder();
    const disk = faultyDisk(folder);
    const store = await openNotes(folder, { disk, ...options });
    await store.add('before');
    return { folder, disk, store };
  }

  const faults = {
    'fills up halfway through an entry': [
      507,
      (writes = 0) =>
        (call) =>
          call === 'write' && writes++ > 0 && 'ENOSPC',
    ],
    'fails to sync': [503, () => (call) => call === 'datasync' && 'EIO'],
    'fails to sync, and to cut the journal back': [
      503,
      () => (call) => ['datasync', 'truncate'].includes(call) && 'EIO',
    ],
  };
  for (const [name, [status, makeFault]] of Object.entries(faults)) {
    it(`that ${name} refuses writes with ${status}, serves reads, and resumes`, async () => {
      const { folder, disk, store } = await setUp();
      disk.fault = makeFault();
      const errors = await Promise.all(times(3, () => rejection(store.add(LONG))));
      errors.push(await rejection(store.add(LONG)));
      expect(errors.map((error) => error.reason.status)).to.deep.equal(times(4, () => status));
      expect(await store.all()).to.deep.equal(['before']);

      disk.fault = () => undefined;
      await store.add('after');
      expect(await notesAfterRestart(imageOf(folder))).to.deep.equal(['before', 'after']);
      await store.close();
    });
  }

  for (const [call, file] of [
    ['sync', `${SNAPSHOT}.tmp`],
    ['rename', SNAPSHOT],
    ['sync', '.'],
    ['sync', `${JOURNAL}.tmp`],
    ['rename', JOURNAL],
  ]) {
    it(`loses nothing when "${call} ${file}" fails in a checkpoint`, async () => {
      const { folder, disk, store } = await setUp({ checkpointBytes: 1500 });
      disk.fault = (...step) => step.join() === [call, file].join() && 'ENOSPC';
      await store.add(LONG);
      await eventually(() => expect(store.warnings).to.have.length(1));
      expect(fs.readdirSync(folder)).to.have.members([SNAPSHOT, JOURNAL]);

      disk.fault = () => undefined;
      await store.add('after');
      expect(await notesAfterRestart(imageOf(folder))).to.deep.equal(['before', LONG, 'after']);
      await store.close();
    });
  }

  it('shows a write to no reader before its sync, and shares one sync among concurrent writes', async () => {
    const { disk, store } = await setUp();
    const reads = [];
    disk.fault = (call) => call === 'datasync' && reads.push(store.all()) === 1 && 'EIO';
    await rejection(store.add('never synced'));
    expect(await reads[0]).to.deep.equal(['before']);

    reads.length = 1;
    await Promise.all(times(20, (index) => store.add(`${index}`)));
    expect(reads).to.have.length(2);
    await store.close();
  });

  for (const [fate, code, expected] of [
    ['shows its write only once that has ended', undefined, ['before', 'slow', 'after']],
    ['never shows its write if that fails', 'EIO', ['before', 'after']],
  ]) {
    it(`serves reads during a sync that stalls, and ${fate}`, async () => {
      const { folder, disk, store } = await setUp();
      let goOn;
      disk.stall = (call) =>
        call === 'datasync' && !goOn && new Promise((resolve) => (goOn = resolve));
      const added = store.add('slow').catch((error) => error.cause.code);
      await eventually(() => expect(goOn).to.be.a('function'));
      for (let count = 0; count < 3; count++) expect(await store.all()).to.deep.equal(['before']);

      disk.fault = () => code;
      goOn();
      expect((await added) === 'EIO').to.equal(code === 'EIO');
      disk.fault = () => undefined;
      await store.add('after');
      expect(await store.all()).to.deep.equal(expected);
      expect(await notesAfterRestart(imageOf(folder))).to.deep.equal(expected);
      await store.close();
    });
  }

  it('keeps the other writes of a group when one of them throws', async () => {
    const { folder, store } = await setUp();
    const failing = store.database.write(async ({ db }) => {
      await db.insertInto('notes').values({ text: 'half' }).execute();
      throw new Error('refused');
    });
    await Promise.all([store.add('one'), rejection(failing), store.add('two')]);
    expect([await store.all(), await notesAfterRestart(imageOf(folder))]).to.deep.equal(
      times(2, () => ['before', 'one', 'two']),
    );
    await store.close();
  });

  it('makes a real server answer 507, and go on serving, when its files may not grow', async () => {
    const env = { DATA_DIR: temporaryFolder() };
    const command = [
      'sh',
      '-c',
      'ulimit -f 400 && exec "$@"',
      'sh',
      process.execPath,
      `${root}/scripts/lockstep.js`,
    ];
    const server = await spawnServer(env, { command });
    await server.api.seed('1', 'Home');
    const statuses = [];
    for (let count = 0; count < 6; count++)
      statuses.push(
        (await server.api.post('/projects', { name: 'Big', descr: 'x'.repeat(90_000) })).status,
      );
    expect([statuses[0], statuses[5]]).to.deep.equal([201, 507]);
    expect((await request(`${server.url}/projects/1`)).status).to.equal(200);
    expect((await server.api.post('/projects/1', { descr: 'Small enough' })).status).to.equal(201);

    const { body } = await server.api.get('/projects');
    await server.stop('SIGKILL');
    expect((await (await spawnServer(env)).api.get('/projects')).body).to.deep.equal(body);
  });
});
