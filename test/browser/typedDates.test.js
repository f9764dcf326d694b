import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import { button } from '../support/browser.js';
import { option, press, row, typeAndPick } from '../support/hands.js';
import { describeWithScript } from '../support/planning.js';

describeWithScript('the date picker', (scene) => {
  it('reads a bare time, a day of the month and a distance', async () => {
    await scene.api.seed('2', 'Work', ['Time', 'Day', 'Distance']);
    const page = await scene.open('/projects/2');
    const days = Array.from({ length: 31 }, (_, ahead) => addDays(scene.today, ahead));
    for (const [tid, title, typed, fields] of [
      ['2t0', 'Time', '9:30', { due: days[1], dueTime: '09:30' }],
      ['2t1', 'Day', '15', { due: days.find((day) => day.endsWith('-15')), dueTime: null }],
      ['2t2', 'Distance', '3 days', { due: days[3], dueTime: null }],
    ]) {
      await press(button(page, `Schedule ${title}`));
      await typeAndPick(page, typed);
      await scene.saved(`/projects/2/${tid}`, fields);
    }
  });

  const [milk, eggs] = ['/projects/1/1t0', '/projects/1/1t1'];
  const firstChoice = (page) => page.getByRole('option').first().textContent();

  async function openForTwoDays() {
    await scene.api.patch(milk, { due: '2037-01-05' });
    await scene.api.patch(eggs, { due: '2037-01-12' });
    const page = await scene.open('/projects/1');
    for (const title of ['Milk', 'Eggs']) await row(page, title).click({ modifiers: ['Control'] });
    await button(page.getByRole('region', { name: 'Selection' }), 'Schedule').click();
    await option(page, 'Tomorrow').waitFor();
    return page;
  }

  async function openForMilk(fields, chip) {
    await scene.api.patch(milk, fields);
    const page = await scene.open('/projects/1');
    await press(button(page, 'Schedule Milk'));
    await page.getByRole('dialog').getByRole('button', { name: chip }).click();
    return page;
  }

  it('names no day for a time that is typed for tasks on different days', async () => {
    const page = await openForTwoDays();
    await page.keyboard.type('17:30');
    await option(page, '17:30').waitFor();
    expect(await firstChoice(page)).to.equal('17:30');
    await page.keyboard.press('Enter');
    await scene.saved(eggs, { due: '2037-01-12', dueTime: '17:30' });
  });

  it('names both days of a range that is typed as a start', async () => {
    const page = await openForMilk({ due: '2037-01-05' }, 'Start');
    await page.getByPlaceholder('Type a start date').fill('from 2037-01-12 to 2037-01-29');
    await option(page, '12 Jan').waitFor();
    expect(await firstChoice(page)).to.equal('Mon 12 Jan 2037 – Thu 29 Jan 2037');
    await page.keyboard.press('Enter');
    await scene.saved(milk, { start: '2037-01-12', due: '2037-01-29' });
  });

  it('begins a custom repeat at the start of a task that has no due date', async () => {
    const page = await openForMilk({ start: '2037-01-12' }, 'Repeat');
    await option(page, 'Custom').click();
    await page.getByText('days', { exact: true }).click();
    await scene.saved(milk, { repeat: 'FREQ=DAILY', start: '2037-01-12', due: '2037-01-12' });
  });

  it('leaves tasks on their different days when they get a custom repeat', async () => {
    const page = await openForTwoDays();
    await button(page.getByRole('dialog'), 'Repeat').click();
    await option(page, 'Custom').click();
    await page.getByText('days', { exact: true }).click();
    await scene.saved(eggs, { repeat: 'FREQ=DAILY', due: '2037-01-12' });
  });
});
