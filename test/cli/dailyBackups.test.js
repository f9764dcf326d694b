import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { tidyDailies } from '../../server/backups/earlierDailies.ts';
import { withBackup } from '../../server/backups/readArchive.ts';
import { temporaryFolder } from '../support/files.js';
import { runCli } from '../support/process.js';
import { newDatabase, startServer } from '../support/server.js';
import { rejection } from '../support/waiting.js';

describe('the daily backups', () => {
  it('share their attachments except for the newest, and each restores whole', async () => {
    const { api, env } = await startServer();
    const folder = path.join(env.DATA_DIR, 'backups');
    fs.mkdirSync(folder);
    await api.seed('1', 'Home', ['Milk']);
    const attachments = '/projects/1/1t0/attachments';
    const attach = async (content) => (await api.upload(attachments, content)).body.aid;
    async function backUpOn(day) {
      await runCli(['backup', path.join(folder, `daily-2020-01-0${day}.zip`)], env);
      await tidyDailies(folder);
    }
    const [kept, deleted] = [await attach('Kept '.repeat(100_000)), await attach('Deleted')];
    await backUpOn(1);
    await api.delete(`${attachments}/${deleted}`);
    await backUpOn(2);
    await backUpOn(3);
    expect(fs.readdirSync(folder)).to.deep.equal([
      'daily-2020-01-03.zip',
      'earlier-2020-01-01.zip',
      'earlier-2020-01-02.zip',
      'files',
    ]);
    expect(fs.statSync(path.join(folder, 'earlier-2020-01-02.zip')).size).to.be.below(100_000);

    const target = await newDatabase();
    await runCli(['restore', path.join(folder, 'earlier-2020-01-01.zip')], target);
    const restored = await startServer('embedded', target);
    expect((await restored.api.get(`${attachments}/${deleted}`)).text).to.equal('Deleted');
    expect((await restored.api.get(`${attachments}/${kept}`)).bytes).to.have.length(500_000);

    const missingFrom = (name) => {
      const copy = path.join(temporaryFolder(), name);
      fs.copyFileSync(path.join(folder, name), copy);
      return withBackup(copy, async ({ missingFiles }) => missingFiles).catch(
        ({ message }) => message,
      );
    };
    expect(await missingFrom('daily-2020-01-03.zip')).to.equal(0);
    expect(await missingFrom('earlier-2020-01-02.zip')).to.include('shares its attachments');

    for (let day = 4; day <= 8; day++)
      fs.copyFileSync(
        path.join(folder, 'daily-2020-01-03.zip'),
        path.join(folder, `daily-2020-01-0${day}.zip`),
      );
    fs.writeFileSync(path.join(folder, 'daily-2020-01-05.zip'), 'Damaged');
    await rejection(tidyDailies(folder));
    expect(fs.readdirSync(folder).filter((name) => name.startsWith('daily'))).to.deep.equal([
      'daily-2020-01-05.zip',
      'daily-2020-01-08.zip',
    ]);
    expect(fs.readdirSync(path.join(folder, 'files'))).to.deep.equal([kept]);
  });
});
