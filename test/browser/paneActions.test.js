import { expect } from 'chai';
import { button, checkbox, expectTitles, link, pane } from '../support/browser.js';
import { typeAndPick } from '../support/hands.js';
import { describeWithScript } from '../support/planning.js';

describeWithScript('acting on the open task', (scene) => {
  const { open, saved } = scene;

  it('stays beside the same list after a move to another project, also to edit the notes', async () => {
    await scene.api.seed('2', 'Work', ['Report']);
    await scene.api.patch('/projects/1/1t0', { notes: 'Oat' });
    const page = await open('/projects/1/1t0');
    await button(page, 'Move task').click();
    await typeAndPick(page, 'Work');
    await expectTitles(page, ['Eggs']);
    await link(pane(page), 'Work').waitFor();

    await link(page, 'Edit notes').click();
    await page.waitForURL('**/projects/1/1t0?edit=notes');
    await page.getByRole('textbox', { name: 'Notes' }).fill('Soy');
    await page.keyboard.press('Control+Enter');
    await saved('/projects/2/1t0', { notes: 'Soy' });
    await page.waitForURL('**/projects/1/1t0');
    await page.keyboard.press('Control+z');
    await page.keyboard.press('Control+z');
    await expectTitles(page, ['Milk', 'Eggs']);
  });

  it('closes when the user deletes the task, and says so when someone else does', async () => {
    const page = await open('/projects/1/1t0');
    await pane(page).press('Delete');
    await page.waitForURL('**/projects/1');
    await expectTitles(page, ['Eggs']);
    await page.getByRole('status').getByText('Saved').waitFor();

    await link(page, 'Eggs').click();
    await pane(page).waitFor();
    await scene.api.run(['task/delete', { tid: '1t1' }]);
    await pane(page).getByRole('heading', { name: 'Task not found' }).waitFor();
  });

  it('takes a ticked row out of the selection, and keeps the rest', async () => {
    const page = await open('/projects/1?show=all');
    for (const title of ['Milk', 'Eggs']) await link(page, title).click({ modifiers: ['Control'] });
    await page.getByText('2 selected').waitFor();
    await checkbox(page, 'Milk').click();
    await page.getByText('1 selected').waitFor();
    expect(await page.locator('[data-selected] a > bdi').allTextContents()).to.deep.equal(['Eggs']);
  });
});
