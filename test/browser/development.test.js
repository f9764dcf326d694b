import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import {
  addBox,
  addTask,
  expectStatus,
  FAILED_REQUEST,
  hydrated,
  openPage,
} from '../support/browser.js';
import { request } from '../support/client.js';
import { copyOfSources, root, temporaryFolder } from '../support/files.js';
import { spawnServer } from '../support/process.js';
import { eventually } from '../support/waiting.js';

const PATHS = [
  '/',
  '/projects/newProject',
  '/projects/editProject/1',
  '/projects/1/1t0?show=all&rename=1t1',
  '/projects/1/9',
  '/projects/9',
  '/trash',
  '/logbook',
  '/upcoming',
  '/upcoming?view=week&filter=p1',
  '/projects/1?view=timeline',
  '/nowhere',
  '/projects/1?view=list',
];

describe('npm run dev', () => {
  // Only React's development build reports attributes that differ between the two sides.
  it('hydrates every page without a warning, and reloads code while keeping the store', async function () {
    this.timeout(120_000);
    const cwd = copyOfSources();
    fs.symlinkSync(path.join(root, 'node_modules'), path.join(cwd, 'node_modules'), 'junction');
    const { api, url } = await spawnServer(
      { DATA_DIR: temporaryFolder() },
      { command: [process.execPath, 'scripts/dev.js'], cwd },
    );
    await api.seed('1', 'Home', ['Milk', 'Two\r\nlines']);
    await api.patch('/projects/1', { descr: '\nStarts\r\nwith a break' });
    await api.post('/projects/1', {
      descr: 'Call',
      priority: 'urgent',
      repeat: 'FREQ=DAILY',
      dueTime: '09:00',
      blockedBy: ['1t0'],
    });
    await request(`${url}/assets/main.js`);

    const page = await openPage(url, { allow: FAILED_REQUEST });
    for (const each of PATHS) {
      await page.goto(url + each);
      await hydrated(page);
    }
    await addTask(page, 'Eggs');
    await expectStatus(page, 'Saved');
    await addBox(page).fill('Half typed');
    await page.evaluate(() => (window.sameDocument = true));

    const edit = (file, from, to) => {
      const source = path.join(cwd, 'client', file);
      fs.writeFileSync(source, fs.readFileSync(source, 'utf8').replace(from, to));
    };
    edit('features/shell/Shell.tsx', 'Skip to content', 'Hot component');
    await page.getByText('Hot component').waitFor({ timeout: 30_000 });
    edit('domain/messages/fieldFaults.ts', 'must not be blank', 'is hot');
    await eventually(async () => {
      expect((await api.post('/projects', { name: '' })).body.detail).to.equal('name is hot.');
    }, 30_000);
    edit('routes.tsx', "path: 'projects/:pid'", "path: 'hot/:pid'");
    await page.getByRole('heading', { name: 'Page not found' }).waitFor({ timeout: 30_000 });
    edit('routes.tsx', "path: 'hot/:pid'", "path: 'projects/:pid'");

    expect(await addBox(page).inputValue({ timeout: 30_000 })).to.equal('Half typed');
    expect(await page.evaluate(() => window.sameDocument)).to.equal(true);
  });
});
