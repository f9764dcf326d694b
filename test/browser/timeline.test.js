import { expect } from 'chai';
import { button, FAILED_REQUEST, link, pane, PHONE } from '../support/browser.js';
import { dragBetween, spotIn } from '../support/hands.js';
import { describePlanning, describeWithScript, shown } from '../support/planning.js';
import { eventually, times } from '../support/waiting.js';

const TIMELINE = '/projects/1?view=timeline&day=2030-01-07';
const [MILK, EGGS] = ['/projects/1/1t0', '/projects/1/1t1'];
const handle = (page, tid, name) => page.locator(`[data-task="${tid}"] [data-handle=${name}]`);

describeWithScript('the timeline', (scene) => {
  it('keeps the undated tasks clear of the toast on a phone', async () => {
    await scene.api.patch(MILK, { due: '2030-01-08' });
    const page = await scene.open(TIMELINE, PHONE);
    await link(page, 'Milk').focus();
    await page.keyboard.press('Alt+ArrowRight');
    const toast = await button(page, 'Undo').boundingBox();
    const undated = await page.getByRole('region', { name: 'No date' }).boundingBox();
    expect(toast.y + toast.height).to.be.below(undated.y);
  });

  it('gives a task without a due date a later start', async () => {
    await scene.api.patch(MILK, { start: '2030-01-08' });
    const page = await scene.open(TIMELINE);
    await link(page, 'Milk').focus();
    await page.keyboard.press('Alt+Shift+ArrowDown');
    await scene.saved(MILK, { start: '2030-01-09', due: null });
  });

  it('takes in an undated task, and moves, stretches and links bars, by mouse and by key', async () => {
    await scene.api.patch(MILK, { start: '2030-01-07', due: '2030-01-08' });
    const page = await scene.open(TIMELINE);
    const dayX = async (date) => (await spotIn(page.locator(`[data-day="2030-01-${date}"]`))).x;
    const dragBy = async (locator, days) => {
      const spot = await spotIn(locator);
      await dragBetween(page, spot, {
        ...spot,
        x: spot.x + days * ((await dayX(11)) - (await dayX(10))),
      });
    };

    const { y } = await spotIn(handle(page, '1t0', 'bar'));
    await dragBetween(page, await spotIn(link(page, 'Eggs')), { x: await dayX(14), y });
    await scene.saved(EGGS, { start: '2030-01-14', due: '2030-01-14' });
    await dragBy(handle(page, '1t0', 'bar'), 2);
    await dragBy(handle(page, '1t0', 'end'), 1);
    await dragBy(handle(page, '1t0', 'start'), -3);
    await scene.saved(MILK, { start: '2030-01-06', due: '2030-01-11' });

    await dragBetween(
      page,
      await spotIn(handle(page, '1t0', 'link')),
      await spotIn(handle(page, '1t1', 'bar')),
    );
    await scene.saved(EGGS, { blockedBy: ['1t0'] });
    await page.locator('[data-arrow=""]').waitFor({ state: 'attached' });

    await link(page, 'Eggs').focus();
    for (const key of [
      'Alt+ArrowLeft',
      'Alt+Shift+ArrowRight',
      ...times(3, () => 'Alt+Shift+ArrowUp'),
    ])
      await page.keyboard.press(key);
    await scene.saved(EGGS, { start: '2030-01-10', due: '2030-01-14' });
    await page.locator('[data-arrow=conflict]').waitFor({ state: 'attached' });
  });

  it('drops a bar on the day that the wheel has brought under it', async () => {
    await scene.api.patch(MILK, { due: '2030-01-07' });
    const page = await scene.open(TIMELINE);
    const { x, y } = await spotIn(handle(page, '1t0', 'bar'));
    const day = (await spotIn(page.locator('[data-day="2030-01-08"]'))).x - x;
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + day, y, { steps: 4 });
    await page.getByText(/^Tue 8 Jan/).waitFor();
    await page.mouse.wheel(10 * day, 0);
    await page.getByText(/^Fri 18 Jan/).waitFor();
    await page.mouse.up();
    await scene.saved(MILK, { due: '2030-01-18' });
  });

  it('drops a bar on the days that it names, though it was changed elsewhere during the drag', async () => {
    await scene.api.patch('/me', { zone: 'Europe/Berlin' });
    await scene.api.patch(MILK, { start: '2030-01-07', due: '2030-01-08' });
    const page = await scene.open(TIMELINE);
    const { x } = await spotIn(page.locator('[data-day="2030-01-07"]'));
    const day = (await spotIn(page.locator('[data-day="2030-01-08"]'))).x - x;
    const bar = await spotIn(handle(page, '1t0', 'bar'));
    await page.mouse.move(bar.x, bar.y);
    await page.mouse.down();
    await page.mouse.move(bar.x + 2 * day, bar.y, { steps: 4 });
    await page.getByText(/^Wed 9 Jan.* – Thu 10 Jan/).waitFor();
    const timed = { dueTime: '01:00', dueZone: 'Asia/Tokyo' };
    await scene.api.patch(MILK, { start: '2030-01-14', due: '2030-01-16', ...timed });
    await page.getByTitle(/^Milk\s+14 Jan/).waitFor();
    await page.mouse.up();
    await scene.saved(MILK, { start: '2030-01-09', due: '2030-01-11', ...timed });
  });

  it('opens on a plan that lies ahead, follows its scrolling, and pushes back after a slip', async () => {
    await scene.api.patch(MILK, { start: '2030-01-07', due: '2030-01-09' });
    await scene.api.patch(EGGS, { due: '2030-01-08', blockedBy: ['1t0'] });
    const page = await scene.open('/projects/1?view=timeline');
    await page.getByRole('heading', { name: 'January 2030' }).waitFor();
    await button(page, 'Push back 1 waiting task').click();
    await scene.saved(EGGS, { due: '2030-01-10' });

    await page.locator('[data-chart]').evaluate((chart) => chart.scrollTo(1_200, 0));
    await page.getByRole('heading', { name: 'February 2030' }).waitFor();
    await link(page, 'Due 10 Jan 2030').click();
    await page.getByRole('heading', { name: 'January 2030' }).waitFor();
  });

  it('renders only the rows near the screen, and reaches the last', async () => {
    await scene.api.run(
      ...times(300, (index) => [
        'task/create',
        { pid: '1', tid: `5t${index}`, descr: `Step ${index}`, due: '2030-01-09' },
      ]),
    );
    const page = await scene.open(TIMELINE);
    await eventually(async () => {
      await page.locator('[data-chart]').evaluate((chart) => chart.scrollTo(0, chart.scrollHeight));
      expect(await link(page, 'Step 299').count()).to.equal(1);
    });
    expect(await page.locator('[data-chart] [data-task]').count()).to.equal(80);
  });
});

describeWithScript('a template whose first task is completed', (scene) => {
  it('waits for the network if the tab lacks that task', async () => {
    await scene.api.patch(MILK, { due: '2030-01-07', completed: true });
    await scene.api.patch(EGGS, { due: '2030-01-17' });
    const page = await scene.open('/projects/1', { allow: FAILED_REQUEST });
    // The tab can then reach its code, but no data.
    await page.route('**/data/v2/{pull,commands}', (route) => route.abort());
    await button(page, 'Project actions').click();
    await link(page, 'Use as a template…').click();
    await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Flat');
    await page.getByLabel('Day', { exact: true }).fill('2031-05-06');
    const warning = page.getByText('This needs the network');
    await warning.waitFor();
    expect(await button(page, 'Create project').isDisabled()).to.equal(true);

    await page.unrouteAll();
    await warning.waitFor({ state: 'detached' });
    await button(page, 'Create project').click();
    await page.locator('[data-task]').getByText('16 May 2031').waitFor();
  });
});

describePlanning('planning a task in its pane', (scene) => {
  it('sets a start, a length and what it waits for, and makes a copy', async () => {
    const page = await scene.open(`${MILK}?view=timeline`);
    const set = async (field, typed, fillPlainForm) => {
      await pane(page).getByTitle(field, { exact: true }).click();
      if (scene.javaScriptEnabled) return page.keyboard.type(`${typed}\n`);
      const form = page.locator(':popover-open');
      await fillPlainForm(form);
      await form.getByRole('button').first().click();
    };
    await set('Start', '2030-01-07', (form) => form.getByLabel('Start date').fill('2030-01-07'));
    await shown(page, '7 Jan 2030');
    await set('Length', '1h30', (form) => form.getByLabel('Length').fill('1h30'));
    await shown(page, '1 h 30 min');
    await set('Waits for', 'egg', (form) => form.getByLabel('Task').selectOption('1t1'));
    await scene.saved(MILK, { start: '2030-01-07', duration: 90, blockedBy: ['1t1'] });
    if (scene.javaScriptEnabled) await page.keyboard.press('Escape');

    await pane(page)
      .getByRole('button', { name: /^Duplicate/ })
      .click();
    await page.waitForURL((url) => !url.pathname.endsWith('1t0'));
    await pane(page).getByRole('link', { name: 'Eggs' }).click();
    await button(page, 'Remove the link to Milk').nth(1).waitFor();
    await button(page, 'Remove the link to Milk').first().click();
    await scene.saved(MILK, { blocked: false });
  });

  it('starts a project from a template, and files it in a folder', async () => {
    await scene.api.patch(MILK, { due: '2030-01-07', completed: true });
    const page = await scene.open('/projects/1');
    const choose = async (name) => {
      await button(page, 'Project actions').click();
      await link(page, name).click();
    };
    await choose('Use as a template…');
    await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Flat');
    await page.getByLabel('Day', { exact: true }).fill('2031-05-06');
    await button(page, 'Create project').click();
    await page.locator('[data-task]').getByText('6 May 2031').waitFor();

    await choose('Move to a folder…');
    await page.getByLabel('New folder').fill('Rooms');
    await button(page, 'Add folder').click();
    const filed = page.locator('[data-in-folder] [data-project]');
    await filed.getByText('Flat').waitFor();
    await link(page, 'Logbook').click();
    await button(page, 'Rooms').click();
    await filed.waitFor({ state: 'detached' });
    if (!scene.javaScriptEnabled) return;
    await dragBetween(
      page,
      await spotIn(page.locator('[data-project="1"]')),
      await spotIn(button(page, 'Rooms')),
    );
    await eventually(async () =>
      expect((await scene.api.get('/me')).body.folders[0].pids).to.have.length(2),
    );
  });
});
