import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import {
  button,
  checkbox,
  expectStatus,
  expectTitles,
  link,
  taskList,
} from '../support/browser.js';
import { dragTo, row } from '../support/hands.js';
import { describePlanning, describeWithScript } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

describePlanning('what is each user’s own', (scene) => {
  const { open, saved, apply } = scene;

  it('opens on Today, or on the chosen page while that exists', async () => {
    const page = await open('/');
    await page.getByRole('heading', { name: 'Today', level: 1 }).waitFor();
    await link(page, 'Settings').click();
    await page.getByLabel('Start page').selectOption('Home');
    await apply(page, 'Save');
    await saved('/me', { startPage: '/projects/1' });
    await link(page, 'Lockstep').click();
    await expectTitles(page, ['Milk', 'Eggs']);

    await link(page, 'New project').click();
    expect(await page.getByLabel('green').isChecked()).to.equal(true);
    await scene.api.run(['project/archive', { pid: '1', archived: true }]);
    await page.goto(scene.url);
    await page.getByRole('heading', { name: 'Today', level: 1 }).waitFor();
  });

  it('keeps a section folded, adds to a day, and lists it all in the logbook', async () => {
    await scene.api.run(
      ['section/create', { pid: '1', sid: '5', name: 'Soon' }],
      ['task/move', { tid: '1t1', section: '5' }],
      ['task/edit', { tid: '1t0', due: scene.today, repeat: 'FREQ=WEEKLY' }],
    );
    const page = await open('/projects/1');
    await button(page, 'Tasks of Soon').click();
    await expectTitles(page, ['Milk']);
    await checkbox(page, 'Milk').click();
    await saved('/projects/1/1t0', { due: addDays(scene.today, 7) });
    await page.goto(`${scene.url}/projects/1`);
    await expectTitles(page, ['Milk']);

    await link(page, 'Upcoming').click();
    await page
      .getByRole('link', { name: /^Add to \w+day/ })
      .nth(2)
      .click();
    await page.getByRole('textbox', { name: /^Add to/ }).fill('Call');
    await page.keyboard.press('Enter');
    await checkbox(page, 'Call').click();
    await eventually(async () => {
      const { items } = (await scene.api.get('/tasks')).body;
      expect(items.find(({ descr }) => descr === 'Call')).to.include({
        due: addDays(scene.today, 3),
        completed: true,
      });
    });
    await link(page, 'Logbook').click();
    await expectTitles(page, ['Call', 'Milk']);
    await checkbox(page, 'Milk').click();
    await expectTitles(page, ['Call']);
    await saved('/projects/1/1t0', { due: scene.today });
  });
});

describeWithScript('what is each user’s own', (scene) => {
  const { open, saved } = scene;

  it('opens a project in the view and order that it was left in', async () => {
    const page = await open('/projects/1');
    await link(page, 'Board').click();
    await page.getByRole('region', { name: 'No section' }).waitFor();
    await page.goBack();
    await taskList(page).waitFor();
    await button(page, 'Filter').click();
    await page.keyboard.type('title\n');
    await expectTitles(page, ['Eggs', 'Milk']);
    await link(page, 'Board').click();
    await page.getByRole('region', { name: 'No section' }).waitFor();
    await link(page, 'Today').click();
    await expectStatus(page, 'Saved');
    // A link to one task does not count as a choice of the list.
    await page.goto(`${scene.url}/projects/1/1t0`);
    await page.goto(`${scene.url}/projects/1`);
    expect(page.url()).to.equal(`${scene.url}/projects/1?view=board&sort=title`);
  });

  it('orders a day by drag and by key, and changes no task for it', async () => {
    await scene.api.seed('2', 'Work', ['Mail', 'Plan']);
    const days = { '1t0': 0, '1t1': 0, '2t0': 0, '2t1': -1 };
    await scene.api.run(
      ...Object.entries(days).map(([tid, ahead]) => [
        'task/schedule',
        { tid, day: addDays(scene.today, ahead) },
      ]),
    );
    const page = await open('/today');
    await dragTo(row(page, 'Mail'), row(page, 'Milk'), 0.2);
    await expectTitles(page, ['Plan', 'Mail', 'Milk', 'Eggs']);
    for (let times = 0; times < 3; times++) await link(page, 'Eggs').press('Alt+ArrowUp');
    await expectTitles(page, ['Plan', 'Eggs', 'Mail', 'Milk']);
    await dragTo(row(page, 'Plan'), row(page, 'Mail'), 0.8);
    await saved('/projects/2/2t1', { due: scene.today });
    await expectStatus(page, 'Saved');
    await page.reload();
    await expectTitles(page, ['Eggs', 'Mail', 'Plan', 'Milk']);
    await saved('/projects/1/1t1', { due: scene.today, version: 2 });
  });

  it('drags a section in the list and on the board', async () => {
    const names = ['One', 'Two', 'Three'];
    await scene.api.run(
      ...names.map((name, index) => ['section/create', { pid: '1', sid: `5${index}`, name }]),
      ['task/move', { tid: '1t1', section: '51' }],
    );
    const page = await open('/projects/1');
    const heading = (name) => page.locator('[data-section]', { hasText: new RegExp(`^${name}`) });
    const expectOrder = (order) =>
      eventually(async () =>
        expect(await page.locator('[data-section] h2').allTextContents()).to.deep.equal(order),
      );
    await dragTo(heading('One'), row(page, 'Eggs'));
    await expectOrder(['Two', 'One', 'Three']);
    await expectTitles(page, ['Milk', 'Eggs']);
    await link(page, 'Board').click();
    await page.getByRole('region', { name: 'Two' }).waitFor();
    await dragTo(heading('One'), heading('Two'));
    await expectOrder(names);
  });
});
