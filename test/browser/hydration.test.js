import { expect } from 'chai';
import {
  addBox,
  checkbox,
  expectFocus,
  expectStatus,
  expectTitles,
  hydrated,
  link,
  newProfile,
  openPage,
  taskList,
} from '../support/browser.js';
import { startServer } from '../support/server.js';
import { eventually, times } from '../support/waiting.js';

describe('in the browser', () => {
  let api, url;
  beforeEach(async () => {
    ({ api, url } = await startServer());
    await api.seed('1', 'Home', ['Milk', 'Eggs']);
  });

  it('hydrates every page with no data request, and nothing from another host', async () => {
    const { context, open } = await newProfile();
    const requests = [];
    context.on('request', (request) => requests.push(request.url()));
    for (const path of ['/projects/1', '/projects/1/1t0?show=all', '/projects/1?rename=1t1']) {
      await (await open(url + path)).close();
    }
    expect(
      requests.filter((each) => !each.startsWith(url) || /\/data\/(?!v2\/events)/.test(each)),
    ).to.deep.equal([]);
  });

  it('navigates, back and forward too, without a page load', async () => {
    await api.seed('2', 'Work', ['Report']);
    const page = await openPage(`${url}/projects/1`);
    await page.evaluate(() => (window.sameDocument = true));
    await link(page, 'Work 1').click();
    await link(page, 'Report').click();
    await page.waitForURL(`${url}/projects/2/2t0`);
    await page.goBack();
    await page.goBack();
    await expectTitles(page, ['Milk', 'Eggs']);
    await page.goForward();
    await expectTitles(page, ['Report']);
    expect(
      await page.evaluate(() => [
        window.sameDocument,
        document.title,
        document.querySelectorAll('title').length,
      ]),
    ).to.deep.equal([true, 'Work · Lockstep', 1]);
  });

  for (const [path, name] of [
    ['/projects/1', 'Add task'],
    ['/projects/1/1t0', 'Title'],
    ['/projects/editProject/1', 'Description'],
  ]) {
    it(`keeps text and focus in "${name}" from before the bundle loaded`, async () => {
      const page = await (await newProfile()).context.newPage();
      const bundle = new Promise((resolve) => page.route('**/assets/main.*.js', resolve));
      await page.goto(url + path, { waitUntil: 'commit' });
      const box = page.getByRole('textbox', { name });
      await box.fill('Typed ly');
      await box.press('ArrowLeft');
      await box.press('ArrowLeft');
      await (await bundle).continue();
      await hydrated(page);
      await page.keyboard.type('ear');
      expect(await box.inputValue()).to.equal('Typed early');
    });
  }

  for (const [path, name] of [
    ['/projects/1', 'Add task'],
    ['/projects/1/1t0', 'Title'],
  ]) {
    it(`submits nothing from "${name}" when Enter confirms a composed word`, async () => {
      const page = await openPage(url + path);
      const box = page.getByRole('textbox', { name });
      await box.fill('');
      const input = await page.context().newCDPSession(page);
      await input.send('Input.imeSetComposition', {
        text: '会議',
        selectionStart: 2,
        selectionEnd: 2,
      });
      await page.keyboard.press('Enter');
      await input.send('Input.insertText', { text: '会議' });
      expect(await box.inputValue()).to.equal('会議');
      await expectTitles(page, ['Milk', 'Eggs']);
      await page.keyboard.press('Enter');
      await checkbox(page, '会議').waitFor();
    });
  }

  it('shows a change, and "Saving", before the server answers', async () => {
    const page = await openPage(`${url}/projects/1`);
    const held = new Promise((resolve) => page.route('**/data/v2/commands', resolve));
    await checkbox(page, 'Milk').click();
    await expectTitles(page, ['Eggs']);
    await expectStatus(page, 'Saving');
    await (await held).continue();
    await expectStatus(page, 'Saved');
  });

  it('keeps the focus somewhere sensible after each action', async () => {
    const page = await openPage(`${url}/projects/1`);
    await checkbox(page, 'Milk').press('Space');
    await expectFocus(checkbox(page, 'Eggs'));
    for (const [key, opened] of [
      ['e', page.getByRole('textbox', { name: 'Title' })],
      ['Enter', page.getByRole('region', { name: 'Task' })],
    ]) {
      await link(page, 'Eggs').press(key);
      await expectFocus(opened);
      await page.keyboard.press('Escape');
      await expectFocus(link(page, 'Eggs'));
    }
  });

  it('saves a rename on a click elsewhere', async () => {
    const page = await openPage(`${url}/projects/1?rename=1t0`);
    await page.getByRole('textbox', { name: 'Title' }).fill('Oat milk');
    await addBox(page).click();
    await expectTitles(page, ['Oat milk', 'Eggs']);
    await expectFocus(addBox(page));
  });

  it('loads the rest of a long list as it is scrolled', async () => {
    await api.seed('2', 'Long', 320);
    const page = await openPage(`${url}/projects/2`);
    const seen = new Set();
    await eventually(async () => {
      const titles = await taskList(page).locator('a > bdi').allTextContents();
      expect(titles).to.have.length.at.most(150);
      for (const title of titles) seen.add(title);
      await page.evaluate(
        () =>
          new Promise(
            (done) => (scrollBy(0, 500), requestAnimationFrame(() => requestAnimationFrame(done))),
          ),
      );
      expect([...seen]).to.deep.equal(times(320, (index) => `Task ${index}`));
    });
  });

  it('ticks in a list of thousands, and moves the focus on once the row has left', async () => {
    await api.seed('2', 'Long', 2_100);
    const page = await openPage(`${url}/projects/2`);
    await page.waitForFunction(() => document.body.scrollHeight > 2_100 * 37);
    for (const index of [0, 1]) {
      await checkbox(page, `Task ${index}`).press('Space');
      await expectFocus(checkbox(page, `Task ${index + 1}`));
    }
    await link(page, 'Long 2,098').waitFor();
    await eventually(async () =>
      expect(await taskList(page).locator('a > bdi').first().textContent()).to.equal('Task 2'),
    );
  });

  it('saves a tick with the first bundle alone, and that of a repeat once its code has come', async () => {
    await api.patch('/projects/1/1t0', { due: '2040-05-10', repeat: 'FREQ=DAILY' });
    const { context } = await newProfile();
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await context.route(/assets\/(?!main).*\.js/, (route) => released.then(() => route.continue()));
    const page = await context.newPage();
    await page.goto(`${url}/projects/1`, { waitUntil: 'commit' });
    await hydrated(page);
    const saved = (tid, fields) =>
      eventually(async () => expect((await api.get(`/projects/1/${tid}`)).body).to.include(fields));

    await checkbox(page, 'Milk').click();
    await checkbox(page, 'Eggs').click();
    await expectTitles(page, ['Milk']);
    await saved('1t1', { completed: true });
    await saved('1t0', { due: '2040-05-10' });
    release();
    await saved('1t0', { due: '2040-05-11' });
  });

  it('keeps the sidebar when a page fails', async () => {
    await api.seed('2', 'Long', 2_001);
    const page = await openPage(`${url}/projects/1`, { allow: /broken on purpose/ });
    await page.evaluate(() => {
      window.IntersectionObserver = window.ResizeObserver = function () {
        throw new Error('broken on purpose');
      };
    });
    await link(page, 'Long 2,001').click();
    await page.getByRole('heading', { name: 'Something went wrong' }).waitFor();
    await link(page, 'Home 2').click();
    await expectTitles(page, ['Milk', 'Eggs']);
  });
});
