import { expect } from 'chai';
import { addBox, button, expectTitles, hydrated, link, pane, PHONE } from '../support/browser.js';
import { option, typeAndPick } from '../support/hands.js';
import { describePlanning, describeWithScript } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

const pathOf = (filter) => `/tasks?${new URLSearchParams({ filter })}`;
const heading = (page, name) => page.getByRole('heading', { name, level: 1 }).waitFor();

async function openSaved(scene, filter) {
  await scene.api.run(['filter/create', { fid: '1', name: 'Mine', path: pathOf(filter) }]);
  return scene.open(pathOf(filter));
}

describePlanning('a saved filter', (scene) => {
  it('gives a new task what it implies', async () => {
    const page = await openSaved(scene, 'today & #Home & @call');
    await page.getByRole('textbox', { name: 'Add task' }).fill('Ring p2');
    await page.keyboard.press('Enter');
    await expectTitles(page, ['Ring']);
    const tid = await page.locator('[data-task]').getAttribute('data-task');
    await scene.saved(`/projects/1/${tid}`, {
      due: scene.today,
      labels: ['call'],
      priority: 'high',
    });
  });

  it('of a task’s subtasks names that task, and adds to it at once', async () => {
    const page = await scene.open('/projects/1?parent=1t0');
    await page.getByRole('textbox', { name: 'Add task' }).fill('Oat');
    await page.keyboard.press('Enter');
    await expectTitles(page, ['Oat']);
    await page.getByText('Subtasks of “Milk”').waitFor();
  });

  it('begins with the caret in its editor', async () => {
    await scene.api.patch('/projects/1/1t1', { priority: 'urgent' });
    const page = await scene.open('/projects/1');
    await link(page, 'New filter').click();
    if (!scene.javaScriptEnabled) await page.locator('[name=filter]:focus').waitFor();
    await page.keyboard.type('no date & p1\n');
    await expectTitles(page, ['Eggs']);
    await button(page, 'Save filter').waitFor();
  });

  it('can still be updated after a task is opened and “All” is chosen', async () => {
    const page = await openSaved(scene, '#Home');
    await link(page, 'All').click();
    await link(page, 'All').and(page.locator('[aria-current]')).waitFor();
    await link(page, 'Milk').click();
    await pane(page).waitFor();
    await page.reload();
    await button(page, 'Update “Mine”').click();
    await heading(page, 'Mine');
    expect(await link(page, 'Mine').getAttribute('href')).to.equal(
      '/tasks?show=all&filter=%23Home',
    );
  });
});

describeWithScript('a filter’s page', (scene) => {
  it('goes along with a rename that is made elsewhere', async () => {
    const page = await openSaved(scene, '#Home');
    await link(page, 'Milk').click();
    await pane(page).waitFor();
    await scene.api.run(['project/edit', { pid: '1', name: 'Flat' }]);
    await page.waitForURL(/\/tasks\/1t0\?filter=%23Flat$/);
    await heading(page, 'Mine');
    await expectTitles(page, ['Milk', 'Eggs']);
  });

  it('applies a filter on Enter although an earlier name fits nothing', async () => {
    const page = await scene.open('/tasks?edit=filter');
    await page.locator('[aria-label="Type a filter"]:focus').waitFor();
    await page.keyboard.type('!@waiting & no date\n');
    await page.getByTitle('Edit the filter').getByText('!@waiting & no date').waitFor();
  });

  it('keeps the caret in a title that is being typed during such a rename', async () => {
    const page = await openSaved(scene, '#Home');
    await link(page, 'Milk').press('e');
    await page.getByRole('textbox', { name: 'Title' }).fill('Oat');
    await scene.api.run(['project/edit', { pid: '1', name: 'Flat' }]);
    await page.getByTitle('Edit the filter').getByText('#Flat').waitFor();
    await page.keyboard.type(' milk\n');
    await expectTitles(page, ['Oat milk', 'Eggs']);
  });

  it('keeps a new task mine when I pick its project', async () => {
    const page = await scene.open(pathOf('assigned to: me'));
    await addBox(page).fill('Pay');
    await page.getByTitle('Project', { exact: true }).click();
    await typeAndPick(page, 'Home');
    await page.locator('dialog[open]').waitFor({ state: 'detached' });
    await addBox(page).press('Enter');
    await expectTitles(page, ['Pay']);
  });

  it('keeps its later rows when a minute passes under “overdue”', async () => {
    const tids = Array.from({ length: 250 }, (_, index) => `2t${index}`);
    await scene.api.seed('2', 'Work', tids);
    await scene.api.run(...tids.map((tid) => ['task/complete', { tid }]));
    const page = await scene.open('/projects/1');
    await page.clock.install();
    await page.goto(`${scene.url}${pathOf('!overdue')}&show=completed`);
    await hydrated(page);
    await eventually(async () => {
      await page.locator('[data-task]').last().scrollIntoViewIfNeeded();
      expect(await link(page, '2t249').count()).to.equal(1);
    });
    await link(page, '2t249').press('e');
    await page.getByRole('textbox', { name: 'Title' }).fill('Oat');

    const refetched = page.waitForResponse((each) => each.request().postData()?.includes('where'));
    await page.clock.fastForward('01:00');
    await refetched;
    await page.keyboard.type(' milk\n');
    await scene.saved('/projects/2/2t249', { descr: 'Oat milk' });
  });

  it('shows a choice of due dates that came along to the calendar', async () => {
    await scene.api.patch('/projects/1/1t1', { due: scene.today });
    const page = await scene.open('/projects/1?due=none');
    await link(page, 'Calendar').click();
    await link(page, 'Calendar').and(page.locator('[aria-current]')).waitFor();
    await page.getByRole('link', { name: /^Remove filter/ }).click();
    await page.getByRole('group').getByText('Eggs').waitFor();
  });

  it('removes a filter on Enter once its text is deleted', async () => {
    const page = await scene.open('/projects/1?filter=p1');
    await page.getByTitle('Edit the filter').click();
    await page.locator('[aria-label="Type a filter"]:focus').fill('');
    await page.keyboard.press('Enter');
    await expectTitles(page, ['Milk', 'Eggs']);
  });

  it('says that a project which it names is archived', async () => {
    await scene.api.run(['project/archive', { pid: '1', archived: true }]);
    const page = await scene.open(pathOf('#Home'));
    await page.getByText('The project “Home” is archived, so its tasks are left out.').waitFor();
  });

  it('puts the caret in the editor on a touch screen too', async () => {
    const page = await scene.open('/tasks?edit=filter', PHONE);
    await page.locator('[aria-label="Type a filter"]:focus').waitFor();
  });

  it('suggests the missing sign, and the whole of next week', async () => {
    await scene.api.patch('/projects/1/1t1', { priority: 'urgent', due: scene.today });
    const page = await scene.open('/tasks');
    await button(page, 'Filter').click();
    await page.keyboard.type('today p1');
    await option(page, 'today & p1').waitFor();
    await page.keyboard.press('Enter');
    await expectTitles(page, ['Eggs']);

    await page.getByTitle('Edit the filter').click();
    await page.keyboard.type(' | next week');
    await page.getByText('“next week” is one day').waitFor();
    await option(page, 'during: next week').click();
    await page.getByText('today & p1 | during: next week').waitFor();
  });
});
