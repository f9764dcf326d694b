import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { request } from '../support/client.js';
import { copyOfSources, root, temporaryFolder } from '../support/files.js';
import { launch, spawnServer } from '../support/process.js';
import { onFileEnd } from '../support/hooks.js';

async function run(cwd, ...command) {
  const { code, stdout, stderr } = await launch(command, { cwd }).ended;
  expect(code, stderr).to.equal(0);
  return stdout.trim();
}

/** Both installs go into one folder, so that the second need not unpack the same dependencies again. */
async function expectInstallToWork(folder, source) {
  for (const own of [
    'node_modules/lockstep',
    'node_modules/.bin/lockstep',
    'node_modules/.package-lock.json',
    'package-lock.json',
    'data',
  ])
    fs.rmSync(path.join(folder, own), { recursive: true, force: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{}');
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', source);

  const start = () =>
    spawnServer(
      { DATA_DIR: 'data' },
      { command: [path.join(folder, 'node_modules/.bin/lockstep')], cwd: folder },
    );
  const first = await start();
  await first.api.seed('1', 'Home', ['Installed']);
  await first.stop('SIGKILL');

  const { url } = await start();
  const { text } = await request(`${url}/projects/1`);
  expect(text).to.include('<bdi>Installed</bdi>');
  for (const [, file] of text.matchAll(/"(\/assets\/[^"]+|\/favicon.svg)"/g)) {
    expect((await request(url + file)).status, file).to.equal(200);
  }
}

describe('the package, installed elsewhere', function () {
  this.timeout(300_000);
  let home;
  before(() => (home = temporaryFolder(onFileEnd)));

  it('works from a tarball', async () => {
    const folder = temporaryFolder();
    await run(root, 'npm', 'pack', '--pack-destination', folder);
    await expectInstallToWork(home, path.join(folder, fs.readdirSync(folder)[0]));
  });

  it('works from a git URL', async () => {
    const repository = copyOfSources();
    const git = (...args) =>
      run(
        repository,
        'git',
        '-c',
        'user.name=Test',
        '-c',
        'user.email=test@example.com',
        '-c',
        'commit.gpgsign=false',
        ...args,
      );
    await git('init');
    await git('add', '.');
    await git('commit', '--message', 'Copy');
    await expectInstallToWork(home, `git+${pathToFileURL(repository)}`);
  });
});
