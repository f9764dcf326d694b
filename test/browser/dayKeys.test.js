import { addDays } from '../../client/domain/dates/days.ts';
import { expectFocus, link } from '../support/browser.js';
import { describeWithScript } from '../support/planning.js';

describeWithScript('Alt with an arrow in a list of days', (scene) => {
  const [milk, eggs] = ['/projects/1/1t0', '/projects/1/1t1'];

  for (const [path, ahead, key, step] of [
    ['/today', 0, 'Alt+ArrowRight', 1],
    ['/upcoming', 1, 'Alt+ArrowLeft', -1],
  ])
    it(`gives no neighbour the keys of a task that it moves out of ${path}`, async () => {
      const due = addDays(scene.today, ahead);
      for (const task of [milk, eggs]) await scene.api.patch(task, { due });
      const page = await scene.open(path);
      await link(page, 'Milk').press(key);
      await scene.saved(milk, { due: addDays(due, step) });
      await expectFocus(page.getByRole('main'));
    });

  it('keeps the focus on a task that stays on the page', async () => {
    for (const task of [milk, eggs]) await scene.api.patch(task, { due: addDays(scene.today, 1) });
    const page = await scene.open('/upcoming');
    await link(page, 'Milk').focus();
    for (const ahead of [2, 3]) {
      await page.keyboard.press('Alt+ArrowRight');
      await scene.saved(milk, { due: addDays(scene.today, ahead) });
      await expectFocus(link(page, 'Milk'));
    }
  });
});
