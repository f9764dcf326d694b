import { expect } from 'chai';
import {
  addBox,
  button,
  checkbox,
  expectFocus,
  expectStatus,
  expectTitles,
  hydrated,
  link,
  openPage,
  pane,
  PHONE,
} from '../support/browser.js';
import { dragBetween } from '../support/hands.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

describe('gestures', () => {
  let api, url;
  beforeEach(async () => {
    ({ api, url } = await startServer());
    await api.seed('1', 'Home', ['A', 'B', 'C', 'D']);
    await api.seed('2', 'Work');
    await api.post('/projects/1/sections', { sid: '5', name: 'Soon' });
  });
  const saved = (tid, fields) =>
    eventually(async () =>
      expect((await api.get('/tasks')).body.items.find((task) => task.tid === tid)).to.deep.include(
        fields,
      ),
    );
  const press = async (page, ...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  async function pointIn(locator, share = 0.5) {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + Math.min(40, width / 2), y: y + height * share };
  }
  async function drag(page, from, to, { share, right = 0 } = {}) {
    const [start, end] = [await pointIn(from), await pointIn(to, share)];
    await dragBetween(page, start, { ...end, x: end.x + right });
  }

  it('drags to reorder, nest, and change section or project', async () => {
    const page = await openPage(`${url}/projects/1`);
    await drag(page, link(page, 'B'), link(page, 'A'), { share: 0.2 });
    await expectTitles(page, ['B', 'A', 'C', 'D']);
    await drag(page, link(page, 'C'), link(page, 'A'), { right: 120 });
    await saved('1t2', { parent: '1t0' });
    await drag(page, link(page, 'B'), page.getByRole('heading', { name: 'Soon' }));
    await saved('1t1', { section: '5' });
    await drag(page, link(page, 'D'), link(page, 'Work'));
    await saved('1t3', { pid: '2' });
    await drag(page, link(page, 'Work 1'), link(page, 'Home 3'), { share: 0.2 });
    await expectStatus(page, 'Saved');
    expect(page.url()).to.equal(`${url}/projects/1`);
    await page.reload();
    await expectTitles(page, ['A', 'B']);
    expect((await api.get('/projects')).body.map(({ name }) => name)).to.deep.equal([
      'Work',
      'Home',
    ]);
  });

  it('drags a card to another column, and a task to another day', async () => {
    await api.patch('/projects/1/1t0', { due: '2037-01-05', dueTime: '17:45' });
    const page = await openPage(`${url}/projects/1?view=board`);
    await drag(page, link(page, 'A'), page.getByRole('region', { name: 'Soon' }));
    await saved('1t0', { section: '5' });
    await page.goto(`${url}/projects/1?view=calendar&month=2037-01`);
    await hydrated(page);
    await drag(
      page,
      link(page, '17:45 A'),
      page.getByRole('group', { name: 'Wednesday 7 January' }),
    );
    await saved('1t0', { due: '2037-01-07', dueTime: '17:45' });
    await link(page, '17:45 A').press('Alt+ArrowDown');
    await saved('1t0', { due: '2037-01-14' });
    await expectFocus(link(page, '17:45 A'));
  });

  it('drags by touch after a long press, and selects with one that stays put', async () => {
    const page = await openPage(`${url}/projects/1`, PHONE);
    const input = await page.context().newCDPSession(page);
    const touch = (type, point) =>
      input.send('Input.dispatchTouchEvent', { type, touchPoints: point ? [point] : [] });
    const lift = async (title) => {
      await touch('touchStart', await pointIn(link(page, title)));
      await page.locator('[data-lifted]').waitFor();
    };
    await lift('A');
    for (const title of ['B', 'C']) await touch('touchMove', await pointIn(link(page, title), 0.8));
    await touch('touchEnd');
    await expectTitles(page, ['B', 'C', 'A', 'D']);

    await lift('B');
    await touch('touchEnd');
    await link(page, 'D').tap();
    await button(page, 'Complete').tap();
    await expectTitles(page, ['C', 'A']);
  });

  it('moves, opens, schedules, completes and adds with single keys', async () => {
    const page = await openPage(`${url}/projects/1`);
    await press(page, 'j', 'j', 'Alt+ArrowUp');
    await expectTitles(page, ['B', 'A', 'C', 'D']);
    await expectFocus(link(page, 'B'));
    await press(page, '1', 's');
    await page.getByRole('combobox').fill('10 May 2037 9am');
    await press(page, 'Enter');
    await saved('1t1', { priority: 'urgent', due: '2037-05-10', dueTime: '09:00' });

    await press(page, 'c');
    await expectFocus(link(page, 'A'));
    await press(page, 'ArrowDown', 'Alt+ArrowRight');
    await saved('1t2', { parent: '1t0' });
    await link(page, 'D').press('Alt+ArrowDown');
    await saved('1t3', { section: '5' });
    await press(page, 'o');
    await expectFocus(pane(page));
    await press(page, 'a');
    await expectFocus(addBox(page));
    await press(page, 'Escape', '?');
    await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
    await press(page, 'Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await press(page, 'g', 'u');
    await page.waitForURL(/upcoming$/);
  });

  it('acts on several tasks, and undoes that in one step', async () => {
    const page = await openPage(`${url}/projects/1`);
    await link(page, 'A').click({ modifiers: ['Control'] });
    await link(page, 'C').click({ modifiers: ['Shift'] });
    await button(page, 'Move').click();
    await page.getByRole('combobox').fill('work');
    await press(page, 'Enter');
    await expectTitles(page, ['D']);
    await eventually(async () => expect(await api.titles('2')).to.deep.equal(['A', 'B', 'C']));
    await press(page, 'Control+z');
    await expectTitles(page, ['A', 'B', 'C', 'D']);
  });

  it('finds a task with the palette, also offline', async () => {
    await api.post('/projects/2', { descr: 'Übung' });
    const page = await openPage(`${url}/projects/1`, { allow: /Failed to load/ });
    await press(page, 'Control+k');
    await page.getByRole('combobox').fill('ub');
    await page.getByRole('option', { name: /^Übung/ }).waitFor();
    await page.route('**/data/**', (route) => route.abort());
    await page.getByRole('combobox').fill('ubung work');
    await press(page, 'Enter');
    await checkbox(page, 'Übung').waitFor();
  });

  it('highlights what quick add understood, and lets a match be rejected', async () => {
    const page = await openPage(`${url}/projects/2`);
    await addBox(page).fill('Plan Friday p2');
    await eventually(async () =>
      expect(await page.locator('mark').allTextContents()).to.deep.equal(['Friday', 'p2']),
    );
    await page.getByTitle('Keep “Friday” in the title').click();
    await press(page, 'Enter');
    await expectTitles(page, ['Plan Friday']);
  });

  it('offers to make several tasks of pasted lines', async () => {
    const page = await openPage(`${url}/projects/2`, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await page.evaluate(() => navigator.clipboard.writeText('- Milk\r\n\r\n- Eggs p1\nFlour'));
    await addBox(page).press('Control+v');
    await button(page, 'Add 3 tasks').waitFor();
    await press(page, 'Enter');
    await expectTitles(page, ['Milk', 'Eggs', 'Flour']);
    await press(page, 'Control+z');
    await expectTitles(page, []);
  });
});
