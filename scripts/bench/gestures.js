import { untilShown } from './pages.js';

const ROW = '[data-task]:not([data-leaving])';

/** Each does one thing as a person would, and gives the time from the input until its result is drawn. */
export const GESTURES = {
  async 'Tick a task'(page) {
    const row = `[data-task="${await page.locator(ROW).first().getAttribute('data-task')}"]`;
    const time = await click(
      page,
      page.locator(`${row} [role=checkbox]`),
      `${row} [aria-checked=true]`,
    );
    await page.locator(row).waitFor({ state: 'detached' });
    await untilSaved(page);
    return time;
  },

  async 'Add a task'(page, round) {
    const title = `Order filter number ${round}`;
    await page.locator('main [aria-label="Add task"]').first().fill(title);
    const row = `${ROW} [role=checkbox][aria-label="${title}"]`;
    const time = await untilShown(page, 'keydown', row, () => page.keyboard.press('Enter'));
    // It is ticked off, so that the next one lands in sight too.
    await page.locator(row).click();
    await page.getByRole('checkbox', { name: title }).waitFor({ state: 'detached' });
    await untilSaved(page);
    return time;
  },

  async 'Open a task'(page, round) {
    const time = await click(page, page.locator(`${ROW} a`).nth(round % 10), '[data-pane] dl');
    await page.locator('[data-pane] [aria-label=Activity] li').first().waitFor();
    await page.locator('[data-closes-pane]').click();
    await page.locator('[data-pane]').waitFor({ state: 'detached' });
    return time;
  },

  async 'Open a picker'(page, round) {
    const row = page.locator(ROW).nth(round % 10);
    await row.hover();
    const time = await click(
      page,
      row.locator('button[data-picks=due]'),
      'dialog[open] [role=option]',
    );
    await page.keyboard.press('Escape');
    await page.locator('dialog[open]').waitFor({ state: 'detached' });
    return time;
  },
};

async function click(page, locator, selector) {
  await locator.hover();
  await page.mouse.down();
  return untilShown(page, 'click', selector, () => page.mouse.up());
}

function untilSaved(page) {
  const isSaved = () => document.querySelector('header').textContent.includes('Saved');
  return page.waitForFunction(isSaved, null, { polling: 200 });
}
