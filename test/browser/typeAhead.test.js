import { expect } from 'chai';
import { expectTitles, link, pane } from '../support/browser.js';
import { describeWithScript } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

/**
 * Clicks, and presses keys before the page can draw. Real keys win that race only at times, so these
 * are sent from within the page, as soon as the promises of the click have settled.
 */
const clickAndType = (locator, keys) =>
  locator.evaluate(async (element, keys) => {
    element.click();
    for (let turn = 0; turn < 1000; turn++) await undefined;
    for (const key of keys)
      document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
      );
  }, keys);

describeWithScript('keys that come before their editor', (scene) => {
  const { open, saved } = scene;
  const notesBox = (page) => page.getByRole('textbox', { name: 'Notes' });

  it('go into the notes, beside every kind of list', async () => {
    await scene.api.seed('2', 'Long', 400);
    await scene.api.patch('/projects/2/2t0', { notes: 'Oat', due: scene.today, labels: ['a'] });
    const page = await open('/projects/2');
    for (const path of [
      '/projects/2/2t0',
      '/today/2t0',
      '/search/2t0?q=task',
      '/tasks/2t0?label=a',
    ]) {
      await page.goto(scene.url + path);
      await page.locator('html[data-hydrated]').waitFor({ state: 'attached' });
      await clickAndType(pane(page).getByText('Oat'), [...' c1x', 'Backspace', 'Enter', 's']);
      await eventually(async () =>
        expect(await notesBox(page).inputValue(), path).to.equal('Oat c1\ns'),
      );
      await link(page, 'Cancel').click();
      await link(page, 'Edit notes').waitFor();
    }
    await saved('/projects/2/2t0', { notes: 'Oat', completed: false, priority: null });
  });

  /** The keys come when the address has changed, and the page is not yet drawn. */
  async function openNewFilter(keys) {
    await scene.api.patch('/projects/1/1t1', { priority: 'urgent' });
    const page = await open('/projects/1');
    await page.evaluate((keys) => {
      history.pushState = (...args) => {
        History.prototype.pushState.apply(history, args);
        for (const key of keys)
          document.activeElement.dispatchEvent(
            new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
          );
      };
    }, keys);
    await link(page, 'New filter').click();
    return page;
  }

  it('apply a new filter by Enter', async () => {
    await expectTitles(await openNewFilter([...'no date & p1', 'Enter']), ['Eggs']);
  });

  it('keep the space that they end with', async () => {
    const page = await openNewFilter([...'no ']);
    const box = page.locator('[aria-label="Type a filter"]:focus');
    await box.pressSequentially('date');
    expect(await box.inputValue()).to.equal('no date');
  });

  it('keep their order with those that come after it', async () => {
    await scene.api.patch('/projects/1/1t0', { notes: 'Oat' });
    const page = await open('/projects/1/1t0');
    await pane(page).getByText('Oat').click();
    await page.keyboard.type(' or coconut');
    await notesBox(page).press('Control+Enter');
    await saved('/projects/1/1t0', { notes: 'Oat or coconut', completed: false });

    await link(page, 'Eggs').press('e');
    await page.keyboard.type(' cracked\n');
    await saved('/projects/1/1t1', { descr: 'Eggs cracked', completed: false });
  });
});
