import { expect } from 'chai';
import { button, expectTitles, taskList } from '../support/browser.js';
import { dragTo, option, row } from '../support/hands.js';
import { describePlanning, describeWithScript } from '../support/planning.js';

describePlanning('the filter language on a page', (scene) => {
  it('points at a mistake, and shows and saves a sound filter', async () => {
    await scene.api.patch('/projects/1/1t1', { priority: 'urgent' });
    const page = await scene.open('/tasks?filter=p1+%26+hom');
    expect(await page.locator('mark').innerText()).to.equal('hom');

    await button(page, 'Filter').click();
    if (scene.javaScriptEnabled) {
      await option(page, 'Edit the filter').click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.type('p1 & #ho\n');
    } else {
      await page.getByLabel('Expression').fill('p1 & #Home');
    }
    await page.keyboard.press('Enter');
    await expectTitles(page, ['Eggs']);
    await button(page, 'Save filter').click();
    await page.getByLabel('Filter name').fill('Hot');
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'Hot' }).waitFor();
    if (!scene.javaScriptEnabled) return;

    await page.getByTitle('Edit the filter').click();
    await page.keyboard.type(' | no date\n');
    await button(page, 'Update “Hot”').click();
    await page.getByRole('heading', { name: 'Hot' }).waitFor();
    await expectTitles(page, ['Eggs', 'Milk']);
  });

  it('gives a task that is added to a section what the filter asks for', async () => {
    await scene.api.post('/projects/1/sections', { sid: '5', name: 'Soon' });
    await scene.api.patch('/projects/1/1t1', { priority: 'urgent', section: '5' });
    const page = await scene.open('/projects/1?filter=p1&add=5');
    await page.getByRole('textbox', { name: 'Add to Soon' }).fill('Flour');
    await page.keyboard.press('Enter');
    await expectTitles(page, ['Eggs', 'Flour']);
  });
});

describeWithScript('a selection', (scene) => {
  it('ends when another filter may hide its tasks', async () => {
    await scene.api.patch('/projects/1/1t1', { priority: 'urgent' });
    await scene.api.run(['filter/create', { fid: '1', name: 'Hot', path: '/tasks?filter=p1' }]);
    const page = await scene.open('/tasks?filter=no+priority');
    await page.getByRole('link', { name: 'Milk' }).click({ modifiers: ['ControlOrMeta'] });
    await page.getByText('1 selected').waitFor();
    await page.getByRole('link', { name: 'Hot' }).click();
    await expectTitles(page, ['Eggs']);
    await page.getByText('1 selected').waitFor({ state: 'detached' });
  });
});

describeWithScript('a grouped list', (scene) => {
  it('gives a task the value of the group that it is dropped on', async () => {
    await scene.api.patch('/projects/1/1t1', { priority: 'high' });
    const page = await scene.open('/projects/1?group=priority');
    expect(await taskList(page).getByRole('heading').allInnerTexts()).to.deep.equal([
      'High',
      'No priority',
    ]);
    await dragTo(row(page, 'Milk'), row(page, 'Eggs'));
    await scene.saved('/projects/1/1t0', { priority: 'high' });
  });
});
