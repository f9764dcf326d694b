import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect } from 'chai';
import { Zip } from '../../server/base/zip.ts';
import { temporaryFolder } from '../support/files.js';
import { zipOf } from '../support/imports.js';
import { runCli } from '../support/process.js';
import { newDatabase, startServer } from '../support/server.js';

describe('a backup that someone has unpacked', () => {
  const parts = {};
  beforeEach(async () => {
    if (parts['manifest.json']) return;
    const { api, env } = await startServer();
    await api.seed('1', 'Home', ['Milk']);
    await api.upload('/projects/1/1t0/attachments?filename=list.txt', 'Two litres');
    const file = path.join(temporaryFolder(), 'backup.zip');
    await runCli(['backup', file], env);
    const zip = await Zip.open(fs.readFileSync(file));
    for (const name of zip.entries.keys()) parts[name] = await buffer(zip.read(name));
  });

  const under = (folder) =>
    Object.fromEntries(Object.entries(parts).map(([name, bytes]) => [`${folder}/${name}`, bytes]));

  function unpacked(files) {
    const folder = temporaryFolder();
    for (const [name, bytes] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), bytes);
    }
    return folder;
  }
  const zipped = async (files) => path.join(unpacked({ 'a.zip': await zipOf(files) }), 'a.zip');

  async function expectRestored(source) {
    const settings = await newDatabase('embedded');
    const { code, stderr } = await runCli(['restore', source], settings);
    expect(code, stderr).to.equal(0);
    const { api } = await startServer('embedded', settings);
    const [{ aid }] = (await api.get('/projects/1/1t0/attachments')).body;
    expect((await api.get(`/projects/1/1t0/attachments/${aid}`)).text).to.equal('Two litres');
  }

  it('is restored from its folder', () => expectRestored(unpacked(parts)));

  it('is restored after it was zipped again inside a folder, as a Mac does', async () => {
    const ofFinder = { '__MACOSX/backup/._manifest.json': 'x', 'backup/.DS_Store': 'x' };
    await expectRestored(await zipped({ ...ofFinder, ...under('backup') }));
  });

  it('is refused with the cause if a part is missing, or if there are several', async () => {
    for (const [source, cause] of [
      [unpacked({ 'manifest.json': parts['manifest.json'] }), 'It holds no lockstep.sqlite.'],
      [await zipped({ ...under('monday'), ...under('tuesday') }), 'It holds 2 backups.'],
    ]) {
      const { code, stderr } = await runCli(['restore', source], await newDatabase('embedded'));
      expect(code).to.equal(1);
      expect(stderr).to.include(cause);
    }
  });
});
