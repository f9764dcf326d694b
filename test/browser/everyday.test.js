import { expect } from 'chai';
import {
  actOn,
  addBox,
  addTask,
  button,
  checkbox,
  expectStatus,
  expectTitles,
  FAILED_REQUEST,
  link,
  openPage,
  PHONE,
} from '../support/browser.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

for (const javaScriptEnabled of [true, false]) {
  describe(`everyday use, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    let api, url;
    beforeEach(async () => ({ api, url } = await startServer()));
    const open = (path, options) => openPage(url + path, { javaScriptEnabled, ...options });
    const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();

    it('creates, edits and deletes a project', async () => {
      const page = await open('/');
      await link(page, 'Create your first project').click();
      await page.getByLabel('Name').fill('Home');
      await page.getByLabel('Description').fill('Line one\nLine two');
      await button(page, 'Create project').click();
      await heading(page, 'Home');

      await link(page, 'Edit project').click();
      await page.getByLabel('Name', { exact: true }).fill('House');
      await page.keyboard.press('Enter');
      await heading(page, 'House');
      await expectStatus(page, 'Saved');
      expect((await api.get('/projects?fields=name,descr')).body).to.deep.equal([
        { name: 'House', descr: 'Line one\nLine two' },
      ]);

      await button(page, 'Project actions').click();
      await button(page, 'Delete project').click();
      await heading(page, 'Welcome to Lockstep');
      await expectStatus(page, 'Saved');
      expect((await api.get('/projects')).body).to.deep.equal([]);
    });

    it('takes a task on the first run', async () => {
      const page = await open('/');
      await addTask(page, 'Milk');
      await heading(page, 'Inbox');
    });

    it('adds, renames, completes, reopens and deletes tasks', async () => {
      await api.seed('1', 'Home');
      const page = await open('/projects/1');
      for (const title of ['Milk', 'Eggs', 'Flour']) await addTask(page, title);
      expect(await addBox(page).inputValue()).to.equal('');

      await actOn(page, 'Eggs', 'Rename');
      await page.getByRole('textbox', { name: 'Title' }).fill('Six eggs');
      await page.keyboard.press('Enter');
      await expectTitles(page, ['Milk', 'Six eggs', 'Flour']);
      await checkbox(page, 'Milk').click();
      await link(page, 'Home 2').waitFor();

      await link(page, 'Completed').click();
      await expectTitles(page, ['Milk']);
      await link(page, 'All').click();
      await page.waitForURL(/\?show=all$/);
      await page.getByRole('checkbox', { name: 'Milk', checked: true }).click();
      await page.getByRole('checkbox', { name: 'Milk', checked: false }).waitFor();
      await actOn(page, 'Flour', 'Delete');
      await expectTitles(page, ['Milk', 'Six eggs']);

      await expectStatus(page, 'Saved');
      expect(page.url()).to.equal(`${url}/projects/1?show=all`);
      expect((await api.get('/projects/1')).body.pending).to.equal(2);
    });

    it('moves through three screens on a phone', async () => {
      await api.seed('1', 'Home', ['Milk', 'x'.repeat(300)]);
      const page = await open('/', PHONE);
      await link(page, 'Browse').click();
      await link(page, 'Home 2').click();
      await link(page, 'Milk').click();
      await page.getByRole('textbox', { name: 'Title' }).fill('Oat milk');
      expect(await addBox(page).isVisible()).to.equal(false);
      await (javaScriptEnabled ? page.keyboard.press('Enter') : button(page, 'Save').click());
      await eventually(async () => expect(await page.title()).to.equal('Oat milk · Lockstep'));
      await link(page, 'Close task').click();
      await checkbox(page, 'Oat milk').waitFor();
      // Without JavaScript this is a new page, which can be measured before its styles have come.
      await page.waitForLoadState();
      const box = await addBox(page).boundingBox();
      const tabs = await page.getByRole('navigation', { name: 'Tabs' }).boundingBox();
      expect(tabs.y + tabs.height).to.equal(780);
      expect(tabs.y - box.y).to.be.within(box.height, 80);
      expect(box.x + box.width).to.be.below(390);
    });

    it('keeps refused text, with the error beside its field', async () => {
      await api.seed('1', 'Home');
      const page = await open('/projects/1', { allow: FAILED_REQUEST });
      await addBox(page).fill('x'.repeat(2001));
      await addBox(page).press('Enter');
      expect(await page.getByRole('alert').textContent()).to.equal(
        'The title must be at most 2,000 characters.',
      );
      expect(await addBox(page).inputValue()).to.have.length(2001);
    });

    it('keeps the text, and offers the Inbox, when the project has gone', async () => {
      await api.seed('1', 'Home');
      const page = await open('/projects/1', { allow: FAILED_REQUEST });
      await addBox(page).fill('Too late');
      await page.route('**/data/v2/commands', async (route) => {
        await api.delete('/projects/1');
        await route.continue();
      });
      if (!javaScriptEnabled) await api.delete('/projects/1');
      await addBox(page).press('Enter');

      expect(await page.getByRole('alert').textContent())
        .to.match(/was not added.*deleted/)
        .and.include('Too late');
      await button(page, 'Add to the Inbox').click();
      await page.getByRole('alert').waitFor({ state: 'detached' });
      await eventually(async () => expect((await api.get('/tasks')).text).to.include('Too late'));
    });

    it('shows markup and replacement patterns as typed', async () => {
      const titles = [
        '</script><img src=x onerror=alert(1)>',
        "$& $' $`",
        '<!--<script>',
        '</title>"\u2028&amp;',
      ];
      await api.seed('1', titles[0], titles);
      const page = await open('/projects/1/1t3');
      await expectTitles(page, titles);
      await heading(page, titles[0]);
      expect(await page.title()).to.equal(`${titles[3]} · Lockstep`);
      expect(await page.locator('img').count()).to.equal(0);
    });

    it('shows a task that is added to a long list', async () => {
      await api.seed('1', 'Long', 350);
      const page = await open('/projects/1');
      await addBox(page).fill('The last');
      await addBox(page).press('Enter');
      await page.getByRole('checkbox', { name: 'The last' }).waitFor();
      expect(await page.getByRole('checkbox').count()).to.be.below(110);
    });
  });
}
