import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import {
  actOn,
  addBox,
  addTask,
  button,
  checkbox,
  expectStatus,
  expectStored,
  expectTitles,
  FAILED_REQUEST,
  hydrated,
  link,
  newProfile,
} from '../support/browser.js';
import { stateIn } from '../support/client.js';
import { root, temporaryFolder } from '../support/files.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

describe('with the server stopped', () => {
  let server, profile, page;
  beforeEach(async () => {
    server = await startServer();
    await server.api.seed('1', 'Home', ['Milk', 'Eggs']);
    await server.api.seed('2', 'Work', ['Report']);
    profile = await newProfile({ allow: FAILED_REQUEST, serviceWorkers: 'allow' });
    page = await profile.open(`${server.url}/projects/1`);
    await expectStored(page, { tasks: 3 });
    await server.stop();
    await expectStatus(page, 'Offline');
  });

  const reload = async () => {
    const response = await page.reload();
    await hydrated(page);
    return stateIn(await response.text());
  };

  it('reloads, navigates and edits, and sends each change once after the tab was closed', async () => {
    await addTask(page, 'Flour');
    await expectStored(page, { commands: 1 });
    expect(await reload()).to.equal(null);
    await expectTitles(page, ['Milk', 'Eggs', 'Flour']);
    await link(page, 'Work 1').click();
    await checkbox(page, 'Report').click();
    await expectStatus(page, 'Offline · 2 waiting');
    await expectStored(page, { commands: 2 });
    await page.close();

    await server.start();
    page = await profile.open(`${server.url}/projects/1`);
    await expectTitles(page, ['Milk', 'Eggs', 'Flour']);
    await expectStatus(page, 'Saved');
    await expectStored(page, { tasks: 4, commands: 0 });
    expect(await server.api.titles('1')).to.deep.equal(['Milk', 'Eggs', 'Flour']);
    expect((await server.api.get('/projects/2/2t0')).body).to.include({
      completed: true,
      version: 2,
    });
    expect(await reload(), 'a page from the server').to.have.property('replica');
  });

  it('says so on the pages that only the server can fill', async () => {
    for (const address of ['projects/webhooks/1', 'projects/exportProject/1', 'settings/server']) {
      await page.goto(`${server.url}/${address}`);
      await page.getByRole('heading', { name: 'This needs the network' }).waitFor();
      expect(await page.getByRole('main').getByRole('button').count()).to.equal(0);
    }
  });

  it('shares changes between tabs, and one sends those of another that closed', async () => {
    const other = await profile.open(`${server.url}/projects/1`);
    await addTask(page, 'Flour');
    await expectTitles(other, ['Milk', 'Eggs', 'Flour']);
    await page.close();
    await server.start();
    await expectStatus(other, 'Saved');
    expect(await server.api.titles('1')).to.deep.equal(['Milk', 'Eggs', 'Flour']);
  });

  it('gives back the edit of a task that was deleted meanwhile, and sends what follows', async () => {
    await actOn(page, 'Milk', 'Rename');
    await page.getByRole('textbox', { name: 'Title' }).fill('Oat milk');
    await page.keyboard.press('Enter');
    await addTask(page, 'Flour');

    const elsewhere = await startServer('embedded', { ...server.env, PORT: '0' });
    await elsewhere.api.delete('/projects/1/1t0');
    await elsewhere.stop();
    await server.start();
    await expectTitles(page, ['Eggs', 'Flour']);
    await expectStatus(page, 'Saved');
    await reload();
    await button(page, '1 to look at').click();
    expect(await page.getByRole('alert').textContent())
      .to.include('You deleted “Milk”')
      .and.include('Oat milk');
  });

  it('keeps the status clear of the links in the sidebar', async () => {
    await addTask(page, 'Flour');
    await expectStatus(page, 'Offline · 1 waiting');
    const status = await page.getByRole('banner').getByRole('status').boundingBox();
    const lastLink = await link(page, 'Settings').boundingBox();
    expect(status.y).to.be.at.least(lastLink.y + lastLink.height);
  });

  it('hands the outbox and the drafts over to a new release', async () => {
    await addTask(page, 'Flour');
    await addBox(page).fill('Half a thought');
    await expectStored(page, { commands: 1 });
    await profile.context.route('**/data/v2/commands', (route) => route.abort());

    await server.start(nextRelease());
    // A request at the moment of the hand-over restarts the old worker, and Chromium then leaves the
    // new one waiting. The app keeps retrying its outbox, so this waits on a page that asks for nothing.
    const address = page.url();
    await page.goto(`${server.url}/healthz`);
    const readWorkers = async () => {
      const isCached = await caches.has('lockstep next');
      const { installing, waiting, active } = await navigator.serviceWorker.ready;
      return [isCached, (installing ?? waiting ?? active).state];
    };
    await eventually(
      async () => expect(await page.evaluate(readWorkers)).to.deep.equal([true, 'activated']),
      30_000,
    );
    await page.goto(address);
    await hydrated(page);
    await server.stop();
    expect(await reload()).to.equal(null);
    // The chunks that are loading have scripts too.
    const script = page.locator('script[src]').first();
    expect(await script.getAttribute('src')).to.equal('/assets/next.js');
    await expectTitles(page, ['Milk', 'Eggs', 'Flour']);
    expect(await addBox(page).inputValue()).to.equal('Half a thought');

    await profile.context.unrouteAll();
    await server.start();
    await expectStatus(page, 'Saved');
    expect(await server.api.titles('1')).to.deep.equal(['Milk', 'Eggs', 'Flour']);
  });
});

/** The same build, with its script and its cache under new names. */
function nextRelease() {
  const folder = temporaryFolder();
  for (const name of ['dist', 'public'])
    fs.cpSync(path.join(root, name), path.join(folder, name), { recursive: true });
  const at = (name) => path.join(folder, 'dist', name);
  const script = JSON.parse(fs.readFileSync(at('entry-files.json'))).find((name) =>
    name.endsWith('.js'),
  );
  fs.renameSync(at(`assets/${script}`), at('assets/next.js'));
  for (const name of ['entry-files.json', 'service-worker.js']) {
    const text = fs.readFileSync(at(name), 'utf8');
    fs.writeFileSync(
      at(name),
      text.replaceAll(script, 'next.js').replace(/"[0-9a-f]{16}"/g, '"next"'),
    );
  }
  return folder;
}
