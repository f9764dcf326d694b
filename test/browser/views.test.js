import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import { addBox, button, expectTitles, link, pane } from '../support/browser.js';
import { option, typeAndPick } from '../support/hands.js';
import { choose, describePlanning, shown } from '../support/planning.js';

describePlanning('views', (scene) => {
  const { open, saved, apply, javaScriptEnabled } = scene;

  it('shows Today, Upcoming and the month, and reschedules in one step', async () => {
    await scene.api.run(
      ...['1t0', '1t1'].map((tid) => ['task/schedule', { tid, day: addDays(scene.today, -2) }]),
      ['task/create', { pid: '1', tid: '2', descr: 'Later', due: addDays(scene.today, 3) }],
    );
    const page = await open('/today');
    await expectTitles(page, ['Milk', 'Eggs']);
    await button(page, 'Reschedule to today').click();
    await saved('/projects/1/1t1', { due: scene.today });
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
    await scene.api.run(...['1t0', '1t1'].map((tid) => ['task/edit', { tid, priority: 'high' }]), [
      'task/create',
      { pid: '1', tid: '2', descr: 'Apples' },
    ]);
    const page = await open('/projects/1');
    await button(page, 'Filter').click();
    if (javaScriptEnabled) {
      await option(page, 'Sort by').click();
      await option(page, 'Title').click();
      await link(page, 'Remove filter Sorted: Title').waitFor();
      await button(page, 'Filter').click();
      await typeAndPick(page, 'high');
    } else {
      await page.getByLabel('Sort by').selectOption('title');
      await page.getByLabel('Priority', { exact: true }).selectOption('high');
      await button(page, 'Apply').click();
    }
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
    await scene.api.patch('/projects/1/1t1', { labels: ['shop'] });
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
    await scene.api.patch('/projects/1/1t0', { due: '2037-03-08', dueTime: '17:45' });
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
    await page.goto(`${scene.url}/projects/1/1t0?view=calendar&month=2037-03`);
    await shown(page, 'Mar 8, 2037 5:45pm');
    expect(await page.getByRole('group').first().getAttribute('aria-label')).to.equal(
      'Sunday March 1, 2037',
    );
    expect(
      await page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor),
    ).to.equal('rgb(23, 24, 27)');
  });
});
