import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import { addBox, expectTitles, PHONE } from '../support/browser.js';
import { option, row, spotIn, swipe, tap } from '../support/hands.js';
import { describeWithScript } from '../support/planning.js';

/** Puts a finger on an element. It then moves by distances from that spot. */
async function putFinger(locator) {
  const input = await locator.page().context().newCDPSession(locator.page());
  const touch = (type, ...touchPoints) =>
    input.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: touchPoints.map((point) => ({ id: 0, ...point })),
    });
  const { x, y } = await spotIn(locator);
  await touch('touchStart', { x, y });
  return {
    y,
    move: (right, down) => touch('touchMove', { x: x + right, y: y + down }),
    lift: () => touch('touchEnd'),
    /** Draws a second finger over the screen. All is sent at once, so that no long press comes of it. */
    brush(right, down) {
      const [first, second] = [{ x, y }, (more) => ({ x: x + right + more, y: y + down, id: 1 })];
      return Promise.all([
        touch('touchStart', first, second(0)),
        touch('touchMove', first, second(20)),
        touch('touchEnd', second(20)),
      ]);
    },
  };
}

const waitForLift = (page) => page.locator('[data-lifted]').waitFor();

describeWithScript('a finger', (scene) => {
  const { open, saved } = scene;

  it('scrolls by dragging a task onto the add box, but not by holding one beside it', async () => {
    await scene.api.seed('2', 'Long', 60);
    const page = await open('/projects/2', PHONE);
    const box = await spotIn(addBox(page));
    const tid = await page.evaluate(
      ({ x, y }) => document.elementFromPoint(x, y - 70).closest('[data-task]').dataset.task,
      box,
    );
    const finger = await putFinger(page.locator(`[data-task="${tid}"]`));
    await waitForLift(page);
    expect(await page.evaluate(() => scrollY)).to.equal(0);
    await finger.move(0, box.y - finger.y);
    await page.waitForFunction(() => scrollY > 200);
    await finger.lift();
  });

  it('selects with a long press that drifts, before or after the task lifts', async () => {
    const page = await open('/projects/1', PHONE);
    const early = await putFinger(row(page, 'Milk'));
    await early.move(0, 8);
    await waitForLift(page);
    await early.lift();
    await page.getByText('1 selected').waitFor();

    const late = await putFinger(row(page, 'Eggs'));
    await waitForLift(page);
    await late.move(8, 8);
    await late.lift();
    await page.getByText('2 selected').waitFor();
  });

  it('drops a task where it lets go, and not where another finger does', async () => {
    await scene.api.patch('/projects/1/1t0', { due: '2030-03-27', dueTime: '09:00' });
    const page = await open('/upcoming?view=week&day=2030-03-27', PHONE);
    const half = await page.locator('[data-hours="2030-03-27"] a').first().boundingBox();
    const finger = await putFinger(page.locator('[data-task="1t0"]'));
    await waitForLift(page);
    await finger.brush(40, 6 * half.height);
    await finger.move(0, 2 * half.height);
    await finger.lift();
    await saved('/projects/1/1t0', { dueTime: '10:00' });
  });

  it('swipes no row by the distance to another finger', async () => {
    const page = await open('/projects/1', PHONE);
    const finger = await putFinger(row(page, 'Milk'));
    await finger.brush(100, 0);
    await finger.lift();
    await swipe(row(page, 'Eggs'), 100);
    await saved('/projects/1/1t1', { completed: true });
    await saved('/projects/1/1t0', { completed: false });
  });

  it('is told that a swipe reopens a completed task', async () => {
    await scene.api.run(['task/complete', { tid: '1t0' }]);
    const page = await open('/projects/1?show=all', PHONE);
    const finger = await putFinger(row(page, 'Milk'));
    await Promise.all([finger.move(40, 0), finger.move(100, 0)]);
    await page.locator('[data-swipe=reopen]').waitFor();
    await finger.lift();
    await saved('/projects/1/1t0', { completed: false });
  });

  it('swipes the whole selection by one of its rows, and leaves it alone by another', async () => {
    await scene.api.seed('2', 'Work', [...'ABCD']);
    const page = await open('/projects/2', PHONE);
    async function selectTwo() {
      for (const title of 'AB') await row(page, title).getByRole('link').first().press('x');
      await page.getByText('2 selected').waitFor();
    }
    await selectTwo();
    await swipe(row(page, 'B'), -120);
    await tap(option(page, 'Tomorrow'));
    for (const tid of ['2t0', '2t1'])
      await saved(`/projects/2/${tid}`, { due: addDays(scene.today, 1) });

    await selectTwo();
    await swipe(row(page, 'D'), 120);
    await expectTitles(page, [...'ABC']);
    await swipe(row(page, 'A'), 120);
    await expectTitles(page, ['C']);
  });
});
