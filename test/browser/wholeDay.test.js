import { expect } from 'chai';
import {
  addBox,
  button,
  checkbox,
  expectStatus,
  expectTitles,
  link,
  pane,
} from '../support/browser.js';
import { describePlanning, shown } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

/** Presses Tab, or another key, until the control has the focus, which must show. */
async function tabTo(control, key = 'Tab') {
  await control.waitFor();
  for (let presses = 0; presses < 150; presses++) {
    if (await control.evaluate((element) => element.matches(':focus-visible'))) return;
    await control.page().keyboard.press(key);
  }
  throw new Error(`Tab never reaches ${control}`);
}

describePlanning('a whole day', (scene) => {
  it('is worked by keyboard alone', async () => {
    const page = await scene.open('/today');
    /** With `loads`, a plain page is then replaced by the next. */
    const press = async (control, { loads = true, text = '', key = 'Enter', by } = {}) => {
      await tabTo(control, by);
      await page.keyboard.type(text);
      const loaded = loads && !scene.javaScriptEnabled && page.waitForEvent('load');
      await Promise.all([loaded, page.keyboard.press(key)]);
    };
    const fill = async (control, text) => {
      await tabTo(control);
      await page.keyboard.type(text);
    };
    const unfold = (title) => press(page.getByTitle(title, { exact: true }), { loads: false });
    const task = async () => (await scene.api.get('/tasks?q=tickets')).body.items[0];

    await press(link(page, 'New project'));
    await press(page.getByLabel('Name'), { text: 'Trip' });
    for (const text of ['Book tickets p2 @travel', 'Pack']) await press(addBox(page), { text });
    await expectTitles(page, ['Book tickets', 'Pack']);

    await press(link(page, 'Book tickets'));
    await unfold('Due');
    if (scene.javaScriptEnabled) await press(page.getByRole('combobox'));
    else await press(pane(page).getByRole('button', { name: 'Today' }));
    await shown(page, 'Today');
    await fill(page.getByRole('textbox', { name: 'Notes' }), 'Window seats');
    await press(button(page, 'Save notes'));
    await press(pane(page).getByRole('textbox', { name: /subtask/ }), { text: 'Compare prices' });
    await press(pane(page).getByRole('checkbox', { name: 'Compare prices' }), { key: 'Space' });
    await fill(page.getByRole('textbox', { name: 'Write a comment' }), 'The train is cheaper');
    await press(button(page, 'Comment'));
    await pane(page).getByRole('paragraph').getByText('The train is cheaper').waitFor();

    const actOn = async (title, action) => {
      if (!scene.javaScriptEnabled)
        return press(page.getByLabel(`${action} ${title}`, { exact: true }));
      await press(button(page, `Actions for ${title}`));
      const item = page.getByRole('menuitem', { name: action });
      await item.waitFor();
      return press(item, { by: 'ArrowDown' });
    };
    await actOn('Pack', 'Rename');
    await tabTo(page.locator('[data-task]').getByRole('textbox'));
    await page.keyboard.press('End');
    await press(page.locator('[data-task]').getByRole('textbox'), { text: ' light' });
    await actOn('Pack light', 'Delete');
    await press(link(page, 'Trash'));
    await press(button(page, 'Restore Pack light'));

    await press(page.getByRole('navigation').getByRole('link', { name: 'Search' }));
    await press(page.getByRole('searchbox'), { text: 'train' });
    await expectTitles(page, ['Book tickets']);
    await press(link(page, 'Today 1'));
    await page.getByRole('heading', { name: 'Today', level: 1 }).waitFor();
    await press(checkbox(page, 'Book tickets'), { key: 'Space' });
    await expectTitles(page, []);
    await expectStatus(page, 'Saved');

    await eventually(async () =>
      expect(await task()).to.deep.include({
        completed: true,
        due: scene.today,
        priority: 'high',
        labels: ['travel'],
        notes: 'Window seats',
      }),
    );
    expect(await scene.api.titles((await task()).pid)).to.have.members([
      'Book tickets',
      'Compare prices',
      'Pack light',
    ]);
  });
});
