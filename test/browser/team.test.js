import { expect } from 'chai';
import {
  addBox,
  addTask,
  button,
  expectStatus,
  expectStored,
  expectTitles,
  FAILED_REQUEST,
  hydrated,
  link,
  openPage,
  pane,
} from '../support/browser.js';
import { choose } from '../support/planning.js';
import { newDatabase, startServer } from '../support/server.js';
import { PASSWORD, signInOn, team } from '../support/team.js';
import { eventually } from '../support/waiting.js';

async function signedIn(url, name, options) {
  const page = await openPage(url, { allow: FAILED_REQUEST, serviceWorkers: 'allow', ...options });
  await signInOn(page, name);
  await page.waitForURL(url);
  if (options?.javaScriptEnabled !== false) await hydrated(page);
  return page;
}

const onDevice = (page) =>
  page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const db = await done(indexedDB.open('lockstep'));
    const counts = await Promise.all(
      ['copies', 'outbox'].map((name) => done(db.transaction(name).objectStore(name).count())),
    );
    return { copies: counts[0], commands: counts[1], drafts: localStorage.length };
  });

describe('a team', () => {
  for (const javaScriptEnabled of [true, false]) {
    it(`forms, shares and assigns, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, async () => {
      const { url, api } = await startServer();
      await api.seed('1', 'Home', ['Milk']);
      const ana = await openPage(`${url}/settings`, { javaScriptEnabled, allow: FAILED_REQUEST });
      for (const [label, value] of Object.entries({
        Name: 'Ana',
        Email: 'ana@example.com',
        Password: PASSWORD,
      })) {
        await ana.getByLabel(label).fill(value);
      }
      await button(ana, 'Create account').click();
      await ana.getByLabel('Their email').fill('bo@example.com');
      await ana.getByLabel('Shown as').fill('bo');
      await button(ana, 'Add user').click();
      expect(await ana.locator('#users').getByRole('alert').textContent()).to.include('Added');
      const bo = await openPage(await ana.getByRole('alert').locator('code').textContent(), {
        javaScriptEnabled,
        allow: FAILED_REQUEST,
      });
      await bo.getByLabel('Password').fill(PASSWORD);
      await button(bo, 'Save and sign in').click();

      await link(ana, 'Home 1').click();
      await link(ana, 'Share').click();
      await ana.getByLabel('Email', { exact: true }).fill('bo@example.com');
      await button(ana, 'Share').click();
      await button(ana, 'Remove bo').waitFor();
      await ana.goto(`${url}/projects/1/1t0`);
      if (javaScriptEnabled) await hydrated(ana);
      await choose(ana, 'Assignee', 'bo@example.com');
      await pane(ana).getByText('bo', { exact: true }).first().waitFor();

      await link(bo, 'Assigned to me').click();
      await expectTitles(bo, ['Milk']);
      await link(bo, 'Settings').click();
      await button(bo, 'Sign out').click();
      await bo.waitForURL(/login$/);
      await bo.goto(`${url}/today`);
      await signInOn(bo, 'bo');
      await bo.waitForURL(/[^=]\/today$/);
    });
  }

  describe('with a shared project', () => {
    let url, ana, bo;
    beforeEach(async () => {
      ({ url } = await startServer());
      [ana, bo] = await team(url, 'ana', 'bo');
      await ana.api.seed('1', 'Home', ['Milk']);
      await ana.api.run(['member/set', { pid: '1', email: bo.email, role: 'editor' }]);
    });

    async function withUnsentTask() {
      const page = await signedIn(`${url}/projects/1`, 'bo');
      await page.context().route('**/commands', (route) => route.abort());
      await addTask(page, 'Unsent');
      await addBox(page).fill('A draft');
      await expectStored(page, { tasks: 1, commands: 1 });
      return page;
    }

    it('takes the controls from a viewer, and the project from one who is removed', async () => {
      await ana.api.run(
        ['section/create', { pid: '1', sid: '5', name: 'Soon' }],
        ['task/edit', { tid: '1t0', notes: 'Oat', priority: 'high' }],
      );
      const page = await signedIn(`${url}/projects/1/1t0`, 'bo');
      await expectStored(page, { tasks: 1 });
      await ana.api.run(['member/set', { pid: '1', email: bo.email, role: 'viewer' }]);
      await page.getByText('View only').waitFor();
      const controls = await page
        .getByRole('main')
        .locator(':is(button, input, textarea):enabled:visible')
        .evaluateAll((all) => all.map((each) => each.title || each.textContent || each.ariaLabel));
      expect(controls).to.deep.equal(['Project actions', 'Filter', 'Tasks of Soon']);

      await ana.api.delete(`/projects/1/members/${bo.uid}`);
      await page.getByRole('heading', { name: 'Project not found' }).waitFor();
      await expectStored(page, { tasks: 0 });
    });

    it('keeps the outbox of an ended session for its own user, and no tasks', async () => {
      const page = await withUnsentTask();
      const { credentials } = (await bo.api.get('/me/account')).body;
      await bo.post('revoke', { id: credentials.find(({ isCurrent }) => !isCurrent).id });
      await page.waitForURL(/login\?next=/);
      await page.context().unroute('**/commands');
      expect(await onDevice(page)).to.deep.equal({ copies: 0, commands: 1, drafts: 1 });

      await signInOn(page, 'ana');
      await page.waitForURL(`${url}/projects/1`);
      await hydrated(page);
      await addTask(page, 'Eggs');
      await expectStatus(page, 'Saved');
      expect(await ana.api.titles('1')).to.deep.equal(['Milk', 'Eggs']);

      await link(page, 'Settings').click();
      await button(page, 'Sign out').click();
      await page.waitForURL(/login$/);
      await signInOn(page, 'bo');
      await eventually(async () =>
        expect(await ana.api.titles('1')).to.deep.equal(['Milk', 'Eggs', 'Unsent']),
      );
    });

    it('warns of unsent changes before signing out, and then leaves nothing on the device', async () => {
      const page = await withUnsentTask();
      const other = await page.context().newPage();
      await other.goto(`${url}/today`);
      await hydrated(other);
      await link(page, 'Settings').click();
      await button(page, 'Sign out').click();
      await page.getByText('You will lose 2 unsaved changes.').waitFor();
      await button(page, 'Sign out anyway').click();
      await Promise.all([page, other].map((tab) => tab.waitForURL(/login/)));
      expect(await onDevice(page)).to.deep.equal({ copies: 0, commands: 0, drafts: 0 });
      expect(await page.evaluate(() => caches.keys())).to.deep.equal([]);
    });
  });

  it('keeps a base path in assets, API, stream, cookies and redirects, and offline', async () => {
    const server = await startServer('embedded', await newDatabase());
    const [ana] = await team(server.url, 'ana');
    await ana.api.seed('1', 'Home', ['Milk']);
    const base = (server.env.BASE_URL = `${server.url}/apps/tasks`);
    await server.restart();

    const page = await signedIn(`${base}/projects/1/1t0`, 'ana');
    const requested = [];
    page.context().on('request', (request) => requested.push(request.url()));
    await page.reload();
    await hydrated(page);
    await addTask(page, 'Eggs');
    await expectStatus(page, 'Saved');
    expect(
      (await ana.api.post('/projects/1', { tid: '7', descr: 'Live' })).headers.location,
    ).to.equal('/apps/tasks/data/v2/projects/1/7');
    await expectTitles(page, ['Milk', 'Eggs', 'Live']);
    await link(page, 'Search').click();
    await page.getByRole('searchbox').fill('egg');
    await page.waitForURL(`${base}/search?q=egg`);

    const links = await page.locator('a').evaluateAll((all) => all.map(({ href }) => href));
    expect([...requested, ...links].filter((each) => !each.startsWith(`${base}/`))).to.deep.equal(
      [],
    );
    expect((await page.context().cookies()).map(({ path }) => path)).to.deep.equal(['/apps/tasks']);

    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await server.stop();
    await page.reload();
    await expectTitles(page, ['Eggs']);
  });
});
