import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import { addBox, button, expectTitles, link, PHONE } from '../support/browser.js';
import { request } from '../support/client.js';
import { option, row, spotIn, swipe, tap } from '../support/hands.js';
import { describePlanning, describeWithScript } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

describeWithScript('a phone', (scene) => {
  const { open, saved } = scene;

  it('schedules with a swipe and a tap, completes with a swipe, and ignores a short or steep one', async () => {
    const page = await open('/projects/1', PHONE);
    await swipe(row(page, 'Eggs'), 40);
    await swipe(row(page, 'Eggs'), 90, 200);
    await swipe(row(page, 'Milk'), -120);
    await option(page, 'Tomorrow').waitFor();
    expect(await page.evaluate(() => document.activeElement.tagName), 'keyboard').to.equal(
      'DIALOG',
    );
    expect(await spotIn(page.getByRole('dialog'), 1, 1)).to.deep.equal({ x: 390, y: 780 });
    await tap(option(page, 'Tomorrow'), 0.9, 0.9);
    await saved('/projects/1/1t0', { due: addDays(scene.today, 1) });
    await swipe(row(page, 'Milk'), 120);
    await expectTitles(page, ['Eggs']);
    await saved('/projects/1', { pending: 1, done: 1 });
  });

  it('closes a menu with a tap on a task, and drags a card to the edge of the next column', async () => {
    await scene.api.run(
      ...['5', '6'].map((sid) => ['section/create', { pid: '1', sid, name: sid }]),
    );
    const page = await open('/projects/1?view=board', PHONE);
    await button(page, 'Project actions').tap();
    await tap(row(page, 'Milk').getByRole('checkbox'));
    await page.locator(':popover-open').waitFor({ state: 'detached' });

    const input = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      input.send('Input.dispatchTouchEvent', { type, touchPoints });
    const { x, y } = await spotIn(row(page, 'Milk'));
    await touch('touchStart', { x, y });
    await page.locator('[data-lifted]').waitFor();
    await Promise.all([touch('touchMove', { x: 300, y }), touch('touchMove', { x: 365, y })]);
    await touch('touchEnd');
    await saved('/projects/1/1t0', { section: '5', completed: false });
  });

  it('adds from a sheet with buttons, and gets about by its tabs', async () => {
    const page = await open('/today', PHONE);
    await tap(addBox(page));
    await page.keyboard.type('Stamps');
    await page.getByTitle('Priority').tap();
    await option(page, 'Urgent').tap();
    await button(page, 'Add').tap();
    await row(page, 'Stamps').getByRole('img', { name: 'Urgent priority' }).waitFor();

    await link(page, 'Inbox').tap();
    await page.getByRole('heading', { name: 'Inbox' }).waitFor();
    await link(page, 'Browse').tap();
    await link(page, 'Home 2').tap();
    await expectTitles(page, ['Milk', 'Eggs']);
    expect((await spotIn(row(page, 'Milk'), 0, 0)).y, 'height of the header').to.be.below(110);
    await button(page, 'Filter').tap();
    await link(page, 'Board').tap();
    await page.getByRole('region', { name: 'No section' }).waitFor();
  });
});

describePlanning('the installed app', (scene) => {
  it('takes what another app shares, once the user says so', async () => {
    const { share_target: target, shortcuts } = (await request(`${scene.url}/manifest.webmanifest`))
      .body;
    for (const { url } of shortcuts)
      expect((await request(`${scene.url}/${url}`)).status).to.equal(200);
    const shared = {
      [target.params.title]: 'Deals on friday',
      [target.params.text]: 'https://example.com/a',
    };
    const page = await scene.open(`/${target.action}?${new URLSearchParams(shared)}`, PHONE);
    expect((await scene.api.get('/tasks')).body.items).to.have.length(2);
    await button(page, 'Add').tap();
    await eventually(async () =>
      expect(await page.locator('a[target]').getAttribute('href')).to.equal(
        'https://example.com/a',
      ),
    );
    await expectTitles(page, ['Deals on friday']);
    await page.waitForLoadState();
    // Further right is where the Add button was, and so soon after it that would be a double tap.
    await tap(page.locator('[data-task]'), 0.7, 0.8);
    await page.getByRole('region', { name: 'Task', exact: true }).waitFor();
  });
});
