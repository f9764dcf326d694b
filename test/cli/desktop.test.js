import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { request } from '../support/client.js';
import { root, temporaryFolder } from '../support/files.js';
import { launch, runCli } from '../support/process.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

describe('lockstep desktop', () => {
  /** A PATH whose only browser writes down its arguments. */
  function standInBrowser() {
    const PATH = temporaryFolder();
    const record = path.join(PATH, 'arguments');
    fs.writeFileSync(path.join(PATH, 'chromium'), `#!/bin/sh\necho "$@" > ${record}\n`, {
      mode: 0o755,
    });
    return {
      PATH,
      opened: () => eventually(() => /--app=(\S+)/.exec(fs.readFileSync(record, 'utf8'))[1]),
    };
  }

  // Elsewhere the browser is not looked for on the PATH, and a real one would open.
  if (process.platform === 'linux') {
    it('starts a server, and opens a window on it', async () => {
      const { PATH, opened } = standInBrowser();
      const command = [process.execPath, path.join(root, 'scripts/lockstep.js'), 'desktop'];
      const running = launch(command, { env: { PATH, DATA_DIR: temporaryFolder() } });
      expect((await request(await opened())).text).to.include('Welcome to Lockstep');
      expect((await running.stop()).code).to.equal(0);
    });

    it('uses a server that is running, and exits', async () => {
      const { PATH, opened } = standInBrowser();
      const { env, url } = await startServer();
      expect((await runCli(['desktop'], { ...env, PATH })).code).to.equal(0);
      expect(await opened()).to.equal(url);
    });
  }

  it('has a manifest whose icons exist', async () => {
    const { url } = await startServer();
    const { display, icons } = (await request(`${url}/manifest.webmanifest`)).body;
    const types = await Promise.all(
      icons.map(async ({ src }) => (await request(`${url}/${src}`)).headers['content-type']),
    );
    expect([display, ...new Set(types)]).to.deep.equal(['standalone', 'image/png']);
  });
});
