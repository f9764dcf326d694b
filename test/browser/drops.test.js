import { expect } from 'chai';
import { expectStatus, expectTitles, hydrated, link, newProfile } from '../support/browser.js';
import { dragBetween, dragTo, row, spotIn } from '../support/hands.js';
import { describeWithScript } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

describeWithScript('drops', (scene) => {
  const create = (tid, descr, fields) => [
    'task/create',
    { pid: '1', tid, descr, labels: ['shop'], ...fields },
  ];
  beforeEach(() =>
    scene.api.run(
      ['section/create', { pid: '1', sid: '5', name: 'Soon' }],
      create('10', 'Tea'),
      create('11', 'Oat', { parent: '1t0' }),
      create('12', 'Jam', { section: '5' }),
    ),
  );
  const column = (page, name) => page.getByRole('region', { name, exact: true });
  const expectCards = (page, name, titles) =>
    eventually(async () =>
      expect(await column(page, name).locator('a > bdi').allTextContents()).to.deep.equal(titles),
    );
  async function expectParents(page) {
    await expectStatus(page, 'Saved');
    await scene.saved('/projects/1/10', { parent: null });
    await scene.saved('/projects/1/11', { parent: '1t0' });
  }

  it('change only the column and the order on a filtered board', async () => {
    const page = await scene.open('/projects/1?view=board&label=shop');
    await dragTo(row(page, 'Tea'), row(page, 'Oat'), 0.8);
    await expectCards(page, 'No section', ['Oat', 'Tea']);
    await link(page, 'Oat').press('Alt+ArrowDown');
    await expectCards(page, 'No section', ['Tea', 'Oat']);

    await dragTo(row(page, 'Oat'), page.getByRole('heading', { name: 'Soon' }));
    await expectCards(page, 'Soon', ['Oat', 'Jam']);
    const last = await spotIn(row(page, 'Jam'), 0.3, 1);
    await dragBetween(page, await spotIn(row(page, 'Oat'), 0.3), { ...last, y: last.y + 90 });
    await expectCards(page, 'Soon', ['Jam', 'Oat']);
    await link(page, 'Oat').press('Alt+ArrowLeft');
    await expectCards(page, 'No section', ['Tea', 'Oat']);
    await expectParents(page);
  });

  it('keep the parents in a filtered or sorted list, and leave one in an outline', async () => {
    let page = await scene.open('/projects/1?label=shop');
    await dragTo(row(page, 'Oat'), row(page, 'Tea'), 0.2);
    await expectTitles(page, ['Oat', 'Tea', 'Jam']);
    await expectParents(page);

    page = await scene.open('/projects/1?sort=title&unfold=1t0');
    await dragTo(row(page, 'Oat'), row(page, 'Jam'));
    await expectTitles(page, ['Eggs', 'Tea', 'Jam', 'Milk', 'Oat']);
    await expectParents(page);

    page = await scene.open('/projects/1?sort=manual&unfold=1t0');
    await dragTo(row(page, 'Oat'), row(page, 'Tea'), 0.2);
    await scene.saved('/projects/1/11', { parent: null, section: null });
  });

  it('follow a drag that began before its code had come', async () => {
    const { context } = await newProfile();
    const page = await context.newPage();
    const code = new Promise((resolve) => page.route('**/drag.*.js', resolve));
    await page.goto(`${scene.url}/projects/1`, { waitUntil: 'commit' });
    await hydrated(page);
    const [start, end] = [
      await spotIn(row(page, 'Tea')),
      await spotIn(row(page, 'Milk'), 0.5, 0.2),
    ];
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    await page.mouse.move(end.x, end.y, { steps: 4 });
    await (await code).continue();
    await page.locator('[data-lifted]').waitFor();
    await page.mouse.up();
    await expectTitles(page, ['Tea', 'Milk', 'Eggs', 'Jam']);
  });

  it('move both ends of a task in the month and the week, by drag and by key', async () => {
    await scene.api.patch('/projects/1/10', { start: '2037-01-05', due: '2037-01-07' });
    let page = await scene.open('/projects/1?view=calendar&month=2037-01');
    await dragTo(row(page, 'Tea'), page.getByRole('group', { name: 'Friday 16 January' }));
    await scene.saved('/projects/1/10', { start: '2037-01-14', due: '2037-01-16' });
    await row(page, 'Tea').getByRole('link').press('Alt+ArrowLeft');
    await scene.saved('/projects/1/10', { start: '2037-01-13', due: '2037-01-15' });

    page = await scene.open('/upcoming?view=week&day=2037-01-15');
    const entry = page.locator('[data-task="10"] a');
    await entry.press('Alt+ArrowRight');
    await scene.saved('/projects/1/10', { start: '2037-01-14', due: '2037-01-16' });
    await entry.press('Alt+ArrowDown');
    await entry.press('Alt+ArrowLeft');
    await scene.saved('/projects/1/10', {
      start: '2037-01-13',
      due: '2037-01-15',
      dueTime: '09:00',
    });
  });
});
