import path from 'node:path';
import { expect } from 'chai';
import {
  actOn,
  addBox,
  addTask,
  checkbox,
  expectStatus,
  expectStored,
  expectTitles,
  FAILED_REQUEST,
  hydrated,
  link,
  newProfile,
  openPage,
} from '../support/browser.js';
import { temporaryFolder } from '../support/files.js';
import { runCli } from '../support/process.js';
import { startServer } from '../support/server.js';

describe('live updates', () => {
  let server, api, url;
  beforeEach(async () => {
    ({ api, url } = server = await startServer());
    await api.seed('1', 'Home', ['Milk', 'Eggs']);
  });

  it('pass between two windows, and come from the API', async () => {
    const [first, second] = [
      await openPage(`${url}/projects/1`),
      await openPage(`${url}/projects/1`),
    ];
    await addTask(first, 'Flour');
    await checkbox(second, 'Milk').click();
    await api.seed('2', 'Work', ['Report']);
    for (const page of [first, second]) {
      await expectTitles(page, ['Eggs', 'Flour']);
      await link(page, 'Work 1').waitFor();
    }
  });

  it('include what changed between the rendering of a page and its stream', async () => {
    const page = await (await newProfile()).context.newPage();
    const bundle = new Promise((resolve) => page.route('**/assets/main.*.js', resolve));
    await page.goto(`${url}/projects/1`, { waitUntil: 'commit' });
    const held = await bundle;
    await api.patch('/projects/1/1t0', { descr: 'Oat milk' });
    await held.continue();
    await expectTitles(page, ['Oat milk', 'Eggs']);
  });

  it('reach ten tabs over one stream, which passes on when its tab closes', async function () {
    this.timeout(60_000);
    const { context, open } = await newProfile();
    const streams = [];
    context.on('request', (request) => request.url().endsWith('/events') && streams.push(request));
    const pages = [];
    while (pages.length < 10) pages.push(await open(`${url}/projects/1`));

    await addTask(pages[9], 'Flour');
    for (const page of pages) await expectTitles(page, ['Milk', 'Eggs', 'Flour']);
    expect(streams).to.have.length(1);
    await pages.shift().close();
    await api.delete('/projects/1/1t0');
    for (const page of pages) await expectTitles(page, ['Eggs', 'Flour']);
  });

  it('leave the text and the caret of a field that is being typed in', async () => {
    const page = await openPage(`${url}/projects/1/1t0`);
    const title = page.getByRole('textbox', { name: 'Title' });
    await title.fill('My words');
    await title.press('Home');
    await api.patch('/projects/1/1t0', { descr: 'Their words' });
    await expectTitles(page, ['Their words', 'Eggs']);
    await page.keyboard.type('All ');
    expect(await title.inputValue()).to.equal('All My words');
  });

  it('apply a command once when its reply is lost after the commit', async () => {
    const page = await openPage(`${url}/projects/1`, { allow: FAILED_REQUEST });
    const loseReply = async (route) => {
      await route.fetch();
      await api.patch('/projects/1/1t0', { completed: false });
      await route.abort();
    };
    await page.route('**/data/v2/commands', loseReply, { times: 1 });
    const lost = page.waitForEvent('requestfailed', (sent) => sent.url().endsWith('/commands'));
    await Promise.all([lost, checkbox(page, 'Milk').click()]);
    await expectStatus(page, 'Saved');
    await expectTitles(page, ['Milk', 'Eggs']);
    expect((await api.get('/projects/1/1t0')).body).to.include({ completed: false, version: 3 });
  });

  it('follow a restore from a backup, keeping the changes that were waiting', async () => {
    const file = path.join(temporaryFolder(), 'backup.zip');
    await runCli(['backup', file], server.env);
    const page = await openPage(`${url}/projects/1`, {
      allow: FAILED_REQUEST,
      serviceWorkers: 'allow',
    });
    await addTask(page, 'After the backup');
    await expectStatus(page, 'Saved');
    await expectStored(page, { tasks: 3 });

    await server.stop();
    await addTask(page, 'Waiting');
    expect((await runCli(['restore', file], server.env)).code).to.equal(0);
    await server.start();
    await expectTitles(page, ['Milk', 'Eggs', 'Waiting']);
    await expectStatus(page, 'Saved');
    await page.reload();
    await hydrated(page);
    await expectTitles(page, ['Milk', 'Eggs', 'Waiting']);
  });

  it('work without a service worker, storage or locks', async () => {
    const { context, open } = await newProfile();
    await context.addInitScript(() => {
      const refuse = () => {
        throw new DOMException('Denied', 'SecurityError');
      };
      for (const name of ['indexedDB', 'localStorage'])
        Object.defineProperty(window, name, { get: refuse });
      for (const name of ['serviceWorker', 'locks']) delete Navigator.prototype[name];
    });
    const page = await open(`${url}/projects/1`);
    await addTask(page, 'Flour');
    await api.delete('/projects/1/1t0');
    await expectTitles(page, ['Eggs', 'Flour']);
    await expectStatus(page, 'Saved');
  });

  describe('and words', () => {
    it('keep a draft through Escape, navigation and a reload', async () => {
      const page = await openPage(`${url}/projects/1`);
      await addBox(page).fill('Half a thought');
      await actOn(page, 'Eggs', 'Rename');
      await page.getByRole('textbox', { name: 'Title' }).fill('Six e');
      await page.keyboard.press('Escape');
      await link(page, 'Trash').click();
      await page.reload();
      await hydrated(page);
      await link(page, 'Home 2').click();
      await actOn(page, 'Eggs', 'Rename');
      expect(await page.getByRole('textbox', { name: 'Title' }).inputValue()).to.equal('Six e');
      expect(await addBox(page).inputValue()).to.equal('Half a thought');
    });
  });
});
