import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import {
  addBox,
  button,
  checkbox,
  expectStatus,
  expectTitles,
  link,
  openPage,
  pane,
} from '../support/browser.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

for (const javaScriptEnabled of [true, false]) {
  describe(`planning, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    let api, url, today;
    beforeEach(async () => {
      ({ api, url } = await startServer());
      // A zone in which it is about noon, so that no test runs across midnight.
      const hours = new Date().getUTCHours() - 12;
      await api.patch('/me', { zone: `Etc/GMT${hours < 0 ? '' : '+'}${hours}` });
      today = new Date().toISOString().slice(0, 10);
      await api.seed('1', 'Home', ['Milk', 'Eggs']);
    });
    const open = (path) => openPage(url + path, { javaScriptEnabled });
    const saved = (path, fields) =>
      eventually(async () => expect((await api.get(path)).body).to.deep.include(fields));
    const choose = async (page, opener, choice) => {
      await page.getByTitle(opener, { exact: true }).click();
      await page.getByRole('button', { name: choice }).first().click();
    };
    const apply = (page, name) => javaScriptEnabled || button(page, name).click();
    const shown = (page, text) =>
      pane(page).getByRole('button', { name: text, exact: true }).waitFor();

    it('reads a quick add with the same parser', async () => {
      await api.seed('2', 'Flat');
      const page = await open('/projects/1');
      await addBox(page).fill('Pay rent tomorrow 5pm p1 @home #Flat');
      await addBox(page).press('Enter');
      await link(page, 'Flat 1').waitFor();
      await expectStatus(page, 'Saved');
      const [task] = (await api.get('/projects/2?view=full')).body.tasks;
      expect(task).to.deep.include({
        descr: 'Pay rent',
        due: addDays(today, 1),
        dueTime: '17:00',
        priority: 'urgent',
        labels: ['home'],
      });
    });

    it('sets each field in the pane', async () => {
      const page = await open('/projects/1/1t0');
      await choose(page, 'Due', 'Tomorrow');
      await shown(page, 'Tomorrow');
      await page.getByTitle('Due', { exact: true }).click();
      await page.getByLabel('Date', { exact: true }).fill('2037-01-05');
      await page.getByLabel('Time', { exact: true }).fill('17:45');
      await button(page, 'Set date').click();
      await shown(page, '5 Jan 2037 17:45');

      await page.getByTitle('Repeat', { exact: true }).click();
      await page.getByText('Custom').click();
      await page.getByLabel('Every').fill('2');
      await page.getByLabel('Fri').check();
      await page.getByLabel('Ends').selectOption('count');
      await button(page, 'Set repeat').click();
      await shown(page, 'Every 2 weeks on Monday and Friday, 10 times');

      await choose(page, 'Priority', 'High');
      await shown(page, 'High');
      await page.getByTitle('Labels').click();
      await page.getByLabel('New label').fill('shop');
      await page.keyboard.press('Enter');
      await shown(page, 'shop');

      await checkbox(page, 'Milk').click();
      await saved('/projects/1/1t0', {
        due: '2037-01-09',
        completed: false,
        priority: 'high',
        labels: ['shop'],
      });
    });

    it('shows notes as Markdown that runs and loads nothing', async () => {
      const page = await open('/projects/1/1t0');
      const notes =
        '**Oat** <img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](https://example.com/b.png)\n\n|a|\n|-:|\n|1|';
      await page.getByRole('textbox', { name: 'Notes' }).fill(notes);
      await button(page, 'Save notes').click();
      expect(await pane(page).locator('strong').textContent()).to.equal('Oat');
      expect(await pane(page).locator('img, [style], [href^="javascript"]').count()).to.equal(0);
      await link(page, 'Edit notes').click();
      expect(await page.getByRole('textbox', { name: 'Notes' }).inputValue()).to.equal(notes);
    });

    it('nests, unfolds and completes subtasks', async () => {
      const page = await open('/projects/1/1t0');
      await page.getByRole('textbox', { name: 'Add subtask' }).fill('Find a bottle');
      await page.keyboard.press('Enter');
      await link(page, '0/1 subtasks of Milk').click();
      await expectTitles(page, ['Milk', 'Find a bottle', 'Eggs']);
      await checkbox(page, 'Milk').click();
      await saved('/projects/1', { pending: 1, done: 2 });
    });

    it('makes a section, and moves tasks with the form', async () => {
      await api.seed('2', 'Work');
      const page = await open('/projects/1/1t0?view=board');
      const move = async (label) => {
        await button(page, 'Move task').click();
        await page.getByLabel('Move to').selectOption({ label });
        await button(page, 'Move').click();
      };
      await move('After “Eggs”');
      await eventually(async () => expect(await api.titles('1')).to.deep.equal(['Eggs', 'Milk']));
      await button(page, 'Add section').click();
      await page.keyboard.type('Soon\n');
      await page.getByRole('region', { name: 'Soon' }).waitFor();
      await move('Home / Soon');
      await page
        .getByRole('region', { name: 'Soon' })
        .getByRole('checkbox', { name: 'Milk' })
        .waitFor();
      await move('Work');
      await page.waitForURL(/\/projects\/2\/1t0/);
    });

    it('shows Today, Upcoming and the month, and reschedules in one step', async () => {
      await api.run(
        ...['1t0', '1t1'].map((tid) => ['task/schedule', { tid, day: addDays(today, -2) }]),
        ['task/create', { pid: '1', tid: '2', descr: 'Later', due: addDays(today, 3) }],
      );
      const page = await open('/today');
      await expectTitles(page, ['Milk', 'Eggs']);
      await button(page, 'Reschedule to today').click();
      await saved('/projects/1/1t1', { due: today });
      await page.getByRole('heading', { name: 'Overdue' }).waitFor({ state: 'detached' });
      await addBox(page).fill('Call');
      await addBox(page).press('Enter');
      await link(page, 'Inbox 1').waitFor();
      await link(page, 'Today 3').waitFor();

      await link(page, 'Upcoming').click();
      await expectTitles(page, ['Later']);
      await link(page, 'Home 3').click();
      await link(page, 'Calendar').click();
      await page
        .getByRole('group')
        .filter({ has: page.locator('[aria-current="date"]') })
        .getByText('Eggs')
        .waitFor();
      await link(page, 'Overview').click();
      await page.getByRole('img', { name: 'Open and completed tasks over time' }).waitFor();
    });

    it('keeps a sort and a filter in the address, and saves them', async () => {
      await api.run(...['1t0', '1t1'].map((tid) => ['task/edit', { tid, priority: 'high' }]), [
        'task/create',
        { pid: '1', tid: '2', descr: 'Apples' },
      ]);
      const page = await open('/projects/1');
      await button(page, 'Filter').click();
      await page.getByLabel('Sort by').selectOption('title');
      await page.getByLabel('Priority', { exact: true }).selectOption('high');
      await apply(page, 'Apply');
      await expectTitles(page, ['Eggs', 'Milk']);
      await page.keyboard.press('Escape');
      await button(page, 'Save filter').click();
      await page.keyboard.type('Pressing\n');
      expect(await link(page, 'Pressing').getAttribute('href')).to.equal(
        '/projects/1?sort=title&priority=high',
      );
      await link(page, 'Remove filter High').click();
      await expectTitles(page, ['Apples', 'Eggs', 'Milk']);
    });

    it('renames, colours and deletes a label on its page', async () => {
      await api.patch('/projects/1/1t1', { labels: ['shop'] });
      const page = await open('/');
      await link(page, 'shop').click();
      await button(page, 'Label actions').click();
      await page.getByLabel('Name', { exact: true }).fill('a/b & c');
      await page.keyboard.press('Enter');
      await page.getByRole('heading', { name: 'a/b & c' }).waitFor();
      await expectTitles(page, ['Eggs']);
      await button(page, 'Label actions').click();
      await page.getByLabel('red').check();
      await apply(page, 'Set colour');
      await page.locator('a[data-color="red"]').waitFor();
      if (!javaScriptEnabled) await button(page, 'Label actions').click();
      await page.getByRole('button', { name: 'Delete label' }).click();
      await saved('/projects/1/1t1', { labels: [] });
    });

    it('duplicates and archives a project', async () => {
      const page = await open('/projects/1');
      await choose(page, 'Project actions', 'Duplicate');
      await page.getByRole('heading', { name: 'Copy of Home' }).waitFor();
      await expectTitles(page, ['Milk', 'Eggs']);
      await choose(page, 'Project actions', 'Archive');
      await button(page, 'Unarchive').waitFor();
      await link(page, 'New filter').click();
      await page.getByRole('heading', { name: 'All tasks' }).waitFor();
      await expectTitles(page, ['Milk', 'Eggs']);
    });

    it('searches', async () => {
      const page = await open('/search');
      await page.getByRole('searchbox').pressSequentially('ÉG');
      await apply(page, 'Search');
      await expectTitles(page, ['Eggs']);
      await link(page, 'Eggs').click();
      await pane(page).waitFor();
    });

    it('follows the settings', async () => {
      await api.patch('/projects/1/1t0', { due: '2037-03-08', dueTime: '17:45' });
      const page = await open('/settings');
      const choices = {
        Theme: 'dark',
        'Time format': '12h',
        'Date format': 'mdy',
        'Week starts on': 'sunday',
      };
      for (const [label, value] of Object.entries(choices))
        await page.getByLabel(label).selectOption(value);
      await apply(page, 'Save');
      await saved('/me', { weekStart: 'sunday' });
      await page.goto(`${url}/projects/1/1t0?view=calendar&month=2037-03`);
      await shown(page, 'Mar 8, 2037 5:45pm');
      expect(await page.getByRole('group').first().getAttribute('aria-label')).to.equal(
        'Sunday March 1, 2037',
      );
      expect(
        await page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor),
      ).to.equal('rgb(23, 24, 27)');
    });
  });
}
