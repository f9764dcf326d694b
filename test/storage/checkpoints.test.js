import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { recoverUpTo } from '../../server/db/sqljs/recover.ts';
import { JOURNAL, openNotes, SNAPSHOT } from '../support/embedded.js';
import { faultyDisk } from '../support/faultyDisk.js';
import { temporaryFolder } from '../support/files.js';
import { runCli, spawnServer } from '../support/process.js';
import { eventually, rejection } from '../support/waiting.js';

const LONG = 'x'.repeat(99_000);

describe('checkpoints and backups of a running server', () => {
  let env, server;
  beforeEach(async () => {
    env = { DATA_DIR: temporaryFolder(), LOG_LEVEL: 'debug' };
    server = await spawnServer(env);
    await server.api.seed('1', 'Home');
  });

  const fileOf = (name) => path.join(env.DATA_DIR, name);

  /** Gives the number of tasks that it added. */
  async function writeUntilCheckpoint() {
    let count = 0;
    for (; !server.output.stderr.includes('Wrote a checkpoint'); count++) {
      expect(count).to.be.below(2_000);
      await server.api.post('/projects/1', { descr: 'Long', notes: LONG });
    }
    return count;
  }

  async function backUp() {
    const { stdout } = await runCli(['backup', path.join(temporaryFolder(), 'all.zip')], env);
    return stdout;
  }

  async function expectToSurviveAKill(count) {
    await server.stop('SIGKILL');
    const { api } = await spawnServer(env);
    expect((await api.get('/projects/1?view=bare')).body.pending).to.equal(count);
  }

  it('are made from the files, and hold all that was acknowledged', async () => {
    const count = await writeUntilCheckpoint();
    expect(fs.statSync(fileOf(SNAPSHOT)).size).to.be.above(1_000_000);
    expect(await backUp()).to.include(`1 project and ${count} tasks`);
    expect(server.output.stderr).not.to.include('Could not');
    await expectToSurviveAKill(count);
  });

  it('are made from memory if the snapshot has been damaged, which mends it', async () => {
    fs.appendFileSync(fileOf(SNAPSHOT), 'damage');
    // This is too much for a backup without a worker, and too little for a checkpoint.
    for (let count = 0; count < 15; count++)
      await server.api.post('/projects/1', { descr: 'Long', notes: LONG });
    expect(await backUp()).to.include('1 project and 15 tasks');
    const count = 15 + (await writeUntilCheckpoint());
    expect(server.output.stderr)
      .to.include('backing up from memory')
      .and.include('checkpoint from memory')
      .and.include('its checksum is wrong');
    await expectToSurviveAKill(count);
  });
});

describe('reading the files of a running server', () => {
  it('stops at what was acknowledged, and fails if the files lack some of that', async () => {
    const store = await openNotes(temporaryFolder());
    await store.add('acknowledged');
    const { dataDir, upTo } = store.database.snapshotJob();
    const journal = path.join(dataDir, JOURNAL);
    const { size } = fs.statSync(journal);
    await store.add('later');
    fs.appendFileSync(journal, 'half of an entry that is being written');

    const { memory } = await recoverUpTo(dataDir, upTo);
    expect(memory.run('select text from notes')).to.deep.equal([{ text: 'acknowledged' }]);
    fs.truncateSync(journal, size - 1);
    expect((await rejection(recoverUpTo(dataDir, upTo))).message).to.include('lack changes');
    await store.close();
  });
});

describe('shortening the journal', () => {
  it('holds up writes, and no read', async () => {
    const folder = temporaryFolder();
    const disk = faultyDisk(folder);
    const store = await openNotes(folder, { disk, checkpointBytes: 1500 });
    let goOn;
    disk.stall = (...step) =>
      step.join() === `rename,${JOURNAL}` && !goOn && new Promise((resolve) => (goOn = resolve));
    await store.add(LONG);
    await eventually(() => expect(goOn).to.be.a('function'));

    const added = store.add('after');
    for (let count = 0; count < 3; count++) expect(await store.all()).to.deep.equal([LONG]);
    goOn();
    await added;
    expect(await store.all()).to.deep.equal([LONG, 'after']);
    await store.close();
  });
});
