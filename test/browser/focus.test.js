import { expect } from 'chai';
import { button, checkbox, expectFocus, FAILED_REQUEST, link, pane } from '../support/browser.js';
import { describeWithScript } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

/** Names what has the focus, as a screen reader would. */
const readFocus = (page) =>
  page.evaluate(() => {
    const element = document.activeElement;
    if (element.matches('body, main')) return element.tagName;
    const name = element.getAttribute('aria-label') ?? element.textContent.trim();
    return element.role === 'checkbox' ? `[${name}]` : name;
  });

/** A text lists keys, and a locator is given the focus and then Enter. */
async function perform(page, action) {
  if (typeof action === 'function') await action();
  else if (typeof action !== 'string') await action.press('Enter');
  else for (const key of action.split(' ')) await page.keyboard.press(key);
}

/** Each step is what is done, and what must have the focus afterwards. */
async function walk(page, steps) {
  for (const [index, [action, focused]] of steps.entries()) {
    await perform(page, action);
    await eventually(async () =>
      expect(await readFocus(page), `step ${index + 1}, ${action}`).to[
        focused instanceof RegExp ? 'match' : 'equal'
      ](focused),
    );
  }
}

describeWithScript('the focus', (scene) => {
  const TITLES = [...'ABCDEFGH'];
  const tidOf = (title) => `2t${TITLES.indexOf(title)}`;
  const dueToday = () =>
    scene.api.run(...TITLES.map((title) => ['task/edit', { tid: tidOf(title), due: scene.today }]));
  /** Opens a picker, types into it, and takes its first choice. */
  const pick = (page, opener, text) => async () => {
    await perform(page, opener);
    await expectFocus(page.getByRole('dialog').getByRole('combobox'));
    await page.keyboard.type(`${text}\n`);
  };
  beforeEach(() => scene.api.seed('2', 'Work', TITLES));

  it('goes on to the next row after each action in a list', async () => {
    await dueToday();
    const page = await scene.open('/today');
    await walk(page, [
      ['j', 'A'],
      ['c', 'B'],
      ['Delete', 'C'],
      ['Control+z', 'C'],
      [() => link(page, 'B').focus(), 'B'],
      ['Control+Shift+z', 'C'],
      [pick(page, 's', 'tomorrow'), 'D'],
      ['e', 'Title'],
      ['Escape', 'D'],
      ['e', 'Title'],
      ['End 2 Enter', 'D2'],
      [pick(page, 'Control+k', 'delete'), 'E'],
      ['a', 'Add task'],
      ['Escape', 'E'],
      ['a N Enter', 'Add task'],
      [() => link(page, 'N').waitFor(), 'Add task'],
      ['Escape', 'N'],
      ['Control+z', /^[EH]$/],
      [() => checkbox(page, 'G').press('Space'), '[H]'],
      ['Space', '[F]'],
      ['Space', '[E]'],
      ['Space', 'MAIN'],
    ]);
  });

  it('comes back from the pane to its row, or to the one that has taken its place', async () => {
    await dueToday();
    const page = await scene.open(`/today/${tidOf('B')}`);
    const leftList = (title) => () => checkbox(page, title).waitFor({ state: 'detached' });
    await walk(page, [
      [button(page, 'Delete task'), 'C'],
      ['o', 'Task'],
      ['Delete', 'D'],
      ['o', 'Task'],
      [pick(page, 's', 'tomorrow'), 'Task'],
      [leftList('D'), 'Task'],
      ['Escape', 'E'],
      ['o', 'Task'],
      [pane(page).getByRole('checkbox', { name: 'E' }), '[E]'],
      [leftList('E'), '[E]'],
      [link(page, 'Close task'), 'F'],
      ['o', 'Task'],
      ['Escape', 'F'],
      ['o', 'Task'],
      [() => page.getByRole('textbox', { name: 'Notes' }).press('x'), 'Notes'],
      ['Control+Enter', 'Edit notes'],
      ['Escape', 'F'],
    ]);
    expect(page.url()).to.equal(`${scene.url}/today`);
  });

  it('comes back from the selection’s bar to where the selection was', async () => {
    const page = await scene.open('/projects/2');
    const inBar = (name) => button(page.getByRole('region', { name: 'Selection' }), name);
    await walk(page, [
      ['j j Shift+j', 'C'],
      [inBar('Complete'), 'D'],
      ['x', 'D'],
      [pick(page, inBar('Priority'), 'urgent'), 'D'],
      ['x', 'D'],
      [pick(page, inBar('Move'), 'home'), 'E'],
      ['x', 'E'],
      [inBar('Clear selection'), 'E'],
      ['x', 'E'],
      [inBar('Delete'), 'F'],
    ]);
  });

  it('stays in the pane while its parts come and go', async () => {
    await scene.api.run(
      ['task/edit', { tid: '2t0', notes: '- [ ] same\n- [ ] same', blockedBy: ['2t1', '2t2'] }],
      ['task/create', { pid: '2', tid: '9', parent: '2t0', descr: 'Part' }],
      ['comment/create', { tid: '2t0', cid: '8', body: 'Hello' }],
    );
    const page = await scene.open('/projects/2/2t0');
    const secondBox = pane(page).getByRole('checkbox', { name: 'same' }).last();
    await walk(page, [
      [secondBox, '[same]'],
      [() => scene.saved('/projects/2/2t0', { notes: '- [ ] same\n- [x] same' }), '[same]'],
      [() => expectFocus(secondBox), '[same]'],
      [link(page, 'Edit notes'), 'Notes'],
      ['x Control+Enter', 'Edit notes'],
      [button(page, 'Remove the link to B'), 'C'],
      [link(page, 'Edit comment'), /comment/i],
      [() => expectFocus(pane(page).locator('li textarea')), /comment/i],
      ['x Control+Enter', 'Edit comment'],
      [button(page, 'Delete comment'), 'C'],
      [() => link(pane(page), 'Part').press('Delete'), 'C'],
    ]);
  });

  it('moves on when someone else takes its row away, even behind a dialog', async () => {
    await scene.api.run(['section/create', { pid: '2', sid: '5', name: 'Later' }]);
    const page = await scene.open('/projects/2?view=board');
    const elsewhere = (type, title, args) => () =>
      scene.api.run([type, { tid: tidOf(title), ...args }]);
    const later = page.getByRole('region', { name: 'Later' });
    await walk(page, [
      ['j', 'A'],
      [elsewhere('task/complete', 'A'), 'B'],
      ['?', 'Close'],
      [elsewhere('task/delete', 'B'), 'Close'],
      [() => page.locator(`[data-task="${tidOf('B')}"]`).waitFor({ state: 'detached' }), 'Close'],
      ['Escape', 'C'],
      [elsewhere('task/move', 'C', { section: '5' }), 'C'],
      [() => expectFocus(link(later, 'C')), 'C'],
      ['c', 'H'],
    ]);
  });

  it('goes through the tray, and back to the list once all is settled', async () => {
    const page = await scene.open('/projects/2', { allow: FAILED_REQUEST });
    const held = new Promise((resolve) => page.route('**/data/v2/commands', resolve, { times: 1 }));
    await walk(page, [['j 1 j 1 j', 'C']]);
    await scene.api.run(...['A', 'B'].map((title) => ['task/delete', { tid: tidOf(title) }]));
    await (await held).continue();
    const tray = page.getByRole('region', { name: 'Changes that need you' });
    const pill = button(page, '2 to look at');
    await pill.or(tray.getByText('2 changes need you')).waitFor();
    if (await tray.isVisible()) await button(tray, 'Close').press('Enter');
    const dismiss = button(tray, 'Dismiss').first();
    await walk(page, [
      [pill, 'Close'],
      ['Escape', '2 to look at'],
      ['Enter', 'Close'],
      [dismiss, /^(Restore|Dismiss)/],
      [dismiss, 'C'],
    ]);
  });

  it('has a place in the month, the trash and a new page', async () => {
    await scene.api.run(...['A', 'B'].map((title) => ['task/delete', { tid: tidOf(title) }]));
    const page = await scene.open('/projects/2?view=calendar');
    const day = page.getByRole('link', { name: /^Add a task on/ }).nth(10);
    await walk(page, [
      [day, /^Add to/],
      ['Escape', /^Add a task on/],
      [() => link(page, 'Stop adding').waitFor({ state: 'detached' }), /^Add a task on/],
      [day, /^Add to/],
      ['N Enter', 'N'],
      ['g t', 'MAIN'],
      [link(page, 'Trash'), 'Trash'],
      [page.getByRole('button', { name: /^Restore/ }).first(), /^Restore/],
    ]);
  });

  it("closes the month's add box, even before its address was drawn", async () => {
    const page = await scene.open('/projects/2?view=calendar');
    await page
      .getByRole('link', { name: /^Add a task on/ })
      .nth(10)
      .evaluate(async (day) => {
        day.click();
        // The box is drawn in a microtask, and the address only in a later task.
        await Promise.resolve();
        document.querySelector('[aria-label="Stop adding"]').click();
      });
    await link(page, 'Stop adding').waitFor({ state: 'detached' });
  });

  it('passes to no other task when a long list is scrolled away from it', async () => {
    await scene.api.seed('3', 'Long', 400);
    const page = await scene.open('/projects/3');
    await page.waitForFunction(() => document.body.scrollHeight > 400 * 30);
    await walk(page, [
      ['j', 'Task 0'],
      [() => page.evaluate(() => scrollTo(0, 3000)), 'MAIN'],
    ]);
  });
});
