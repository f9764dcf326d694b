import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { lockFolder } from '../../server/db/sqljs/folderLock.ts';
import { fingerprint, temporaryFolder } from '../support/files.js';
import { runCli, spawnServer } from '../support/process.js';
import { times } from '../support/waiting.js';

describe('the folder lock', () => {
  it('turns a second process away, changing no file, however long the path', async () => {
    const DATA_DIR = path.join(temporaryFolder(), 'long-name-'.repeat(15));
    const first = await spawnServer({ DATA_DIR });
    await first.api.seed('1', 'Home');
    const before = fingerprint(DATA_DIR);

    const { code, stderr } = await runCli(['serve'], { DATA_DIR });
    expect([code, stderr]).to.deep.equal([
      1,
      `lockstep: Another Lockstep process is using ${DATA_DIR}. Stop it first.\n`,
    ]);
    expect(fingerprint(DATA_DIR)).to.deep.equal(before);
    expect((await first.api.post('/projects/1', { descr: 'Still mine' })).status).to.equal(201);
  });

  it('goes to one of many that find the lock of a killed process, and is private', async () => {
    const DATA_DIR = temporaryFolder();
    await (await spawnServer({ DATA_DIR })).stop('SIGKILL');

    const results = await Promise.allSettled(times(6, () => lockFolder(DATA_DIR)));
    const locks = results.map(({ value }) => value).filter(Boolean);
    const modes = fs
      .readdirSync(DATA_DIR)
      .map((name) => fs.statSync(path.join(DATA_DIR, name)).mode & 0o777);
    await Promise.all(locks.map((lock) => lock.release()));
    expect(locks).to.have.length(1);
    expect(modes).to.deep.equal([0o600, 0o600, 0o600]);
  });
});
