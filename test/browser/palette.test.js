import { expect } from 'chai';
import { link, pane } from '../support/browser.js';
import { describeWithScript } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

describeWithScript('the palette', (scene) => {
  it('puts matches before commands, and names what it would delete', async () => {
    await scene.api.seed('2', 'Work', ['Delivery', 'Undo the knot']);
    const page = await scene.open('/projects/1');
    async function expectChoices(typed, starts) {
      await page.getByRole('combobox').fill(typed);
      await eventually(async () => {
        const texts = await page.getByRole('option').allTextContents();
        expect(texts.map((text, index) => text.slice(0, starts[index]?.length))).to.deep.equal(
          starts,
        );
      });
    }

    await link(page, 'Milk').press('Control+k');
    await expectChoices('milk', ['Milk', 'Search for', 'Add task']);
    await expectChoices('undo', ['Undo', 'Undo the knot', 'Search for', 'Add task']);
    await expectChoices('dele', ['Search for', 'Add task', 'Delete “Milk”']);
    await expectChoices('delete', ['Delete “Milk”', 'Search for', 'Add task']);
    await page.keyboard.press('Escape');

    await link(page, 'Milk').press('Shift+j');
    await page.keyboard.press('Control+k');
    await expectChoices('del', [
      'Delivery',
      'Search for',
      'Add task',
      'Delete “Milk” and 1 other task',
    ]);
    await page.keyboard.press('Enter');
    await pane(page).getByRole('checkbox', { name: 'Delivery' }).waitFor();
    await scene.saved('/projects/1', { pending: 2 });
  });
});
