import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import { weekdayName } from '../../client/domain/dates/wording.ts';
import { addBox, button, FAILED_REQUEST } from '../support/browser.js';
import { option, press, row, typeAndPick } from '../support/hands.js';
import { describePlanning, describeWithScript } from '../support/planning.js';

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

  const openForTwoDays = (field = 'due') =>
    openForBoth({ [field]: '2037-01-05' }, { [field]: '2037-01-12' });

  async function openForBoth(ofMilk, ofEggs) {
    await scene.api.patch(milk, ofMilk);
    await scene.api.patch(eggs, ofEggs);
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

  const inTokyo = (dueTime) => ({ due: '2037-01-13', dueTime, dueZone: 'Asia/Tokyo' });
  for (const [tasks, ofMilk, ofEggs] of [
    ['on different days', { due: '2037-01-05' }, { due: '2037-01-12' }],
    ['with different starts', { start: '2037-01-05' }, { start: '2037-01-12' }],
    ['that share a date only in their own zone', inTokyo('12:00'), inTokyo('02:00')],
  ])
    it(`names no day for a time that is typed for tasks ${tasks}`, async () => {
      await scene.api.patch('/me', { zone: 'UTC' });
      const page = await openForBoth(ofMilk, ofEggs);
      await page.keyboard.type('17:30');
      await option(page, '17:30').waitFor();
      const shown = await firstChoice(page);
      await page.keyboard.press('Enter');
      await scene.saved(eggs, { due: '2037-01-12', dueTime: '17:30' });
      expect(shown).to.equal('17:30');
    });

  it('names the due date that a later start takes along', async () => {
    await scene.api.patch(milk, { due: '2037-01-05' });
    const page = await scene.open('/projects/1');
    await press(button(page, 'Schedule Milk'));
    await page.getByPlaceholder('Type a date').fill('starting 2037-01-12 at 17:30');
    await option(page, '17:30').waitFor();
    const shown = await firstChoice(page);
    await page.keyboard.press('Enter');
    await scene.saved(milk, { start: '2037-01-12', due: '2037-01-12', dueTime: '17:30' });
    expect(shown).to.equal('Mon 12 Jan 2037 – Mon 12 Jan 2037, 17:30');
  });

  it('saves a half-typed day, as Enter would, before the time is picked', async () => {
    await scene.api.patch(milk, { due: '2037-01-05' });
    const page = await scene.open('/projects/1');
    await press(button(page, 'Schedule Milk'));
    await page.getByPlaceholder('Type a date').fill('tomo');
    await button(page.getByRole('dialog'), 'Time').click();
    await page.getByPlaceholder('Type a time').fill('17:00');
    await page.keyboard.press('Enter');
    await scene.saved(milk, { due: addDays(scene.today, 1), dueTime: '17:00' });
  });

  it('removes no date for a half-typed word when the time is picked', async () => {
    await scene.api.patch(milk, { start: '2037-01-02', due: '2037-01-05' });
    const page = await scene.open('/projects/1');
    await press(button(page, 'Schedule Milk'));
    await page.getByPlaceholder('Type a date').fill('no');
    await button(page.getByRole('dialog'), 'Time').click();
    await page.getByPlaceholder('Type a time').fill('12:00');
    await page.keyboard.press('Enter');
    await scene.saved(milk, { start: '2037-01-02', due: '2037-01-05', dueTime: '12:00' });
  });

  it('keeps a typed length when the date is removed', async () => {
    await scene.api.patch(milk, { due: '2037-01-05' });
    const page = await scene.open('/projects/1');
    await press(button(page, 'Schedule Milk'));
    await page.getByPlaceholder('Type a date').fill('for 2h');
    await page.getByRole('option', { name: /2 h/ }).waitFor();
    await page.getByRole('option', { name: 'No date' }).click();
    await scene.saved(milk, { due: null, duration: 120 });
  });

  it('keeps a typed length when the date of a new task is removed', async () => {
    const page = await scene.open('/projects/1');
    await addBox(page).fill('Gym 2037-01-12');
    await page
      .getByRole('group', { name: 'Understood' })
      .getByTitle('Date', { exact: true })
      .click();
    await page.getByPlaceholder('Type a date').fill('for 2h');
    await option(page, '2 h').waitFor();
    await option(page, 'No date').click();
    await addBox(page).press('Enter');
    const tid = await page.locator('[data-task]', { hasText: 'Gym' }).getAttribute('data-task');
    await scene.saved(`/projects/1/${tid}`, { due: null, duration: 120 });
  });

  it('gives the due date no time that is typed with a start', async () => {
    const page = await openForMilk({ due: '2037-01-29' }, 'Start');
    await page.getByPlaceholder('Type a start date').fill('starting 2037-01-12 at 17:30');
    await option(page, '12 Jan').click();
    await scene.saved(milk, { start: '2037-01-12', due: '2037-01-29', dueTime: null });
  });

  it('names and saves a length that is typed with a start', async () => {
    const page = await openForMilk({ due: '2037-01-29' }, 'Start');
    await page.getByPlaceholder('Type a start date').fill('2037-01-12 for 2h');
    await option(page, 'Mon 12 Jan 2037, 2 h').click();
    await scene.saved(milk, { start: '2037-01-12', due: '2037-01-29', duration: 120 });
  });

  it('names both days of a range that is typed as a start', async () => {
    const page = await openForMilk({ due: '2037-01-05' }, 'Start');
    await page.getByPlaceholder('Type a start date').fill('from 2037-01-12 to 2037-01-29');
    await option(page, '12 Jan').waitFor();
    expect(await firstChoice(page)).to.equal('Mon 12 Jan 2037 – Thu 29 Jan 2037');
    await page.keyboard.press('Enter');
    await scene.saved(milk, { start: '2037-01-12', due: '2037-01-29' });
  });

  for (const [day, due] of [
    ['13', '2037-01-29'],
    ['30', '2037-01-30'],
  ])
    it(`keeps a range’s end, but for a later start, when day ${day} is clicked`, async () => {
      const page = await openForMilk({ due: '2037-01-20' }, 'Start');
      await page.getByPlaceholder('Type a start date').fill('from 2037-01-12 to 2037-01-29 9am');
      await page.getByRole('gridcell', { name: `${day} January` }).click();
      await scene.saved(milk, { start: `2037-01-${day}`, due, dueTime: '09:00' });
    });

  for (const [text, shown, fields] of [
    ['9pm 2037-01-20', 'Tue 20 Jan 2037, 21:00', { due: '2037-01-20', dueTime: '21:00' }],
    ['9am for 2h', '09:00, 2 h', { due: '2037-01-13', dueTime: '09:00', duration: 120 }],
    ['midnight', '00:00', { due: '2037-01-13', dueTime: '00:00' }],
  ])
    it(`names and saves all of “${text}” that is typed as a time`, async () => {
      const page = await openForMilk({ due: '2037-01-13' }, 'Time');
      await page.getByPlaceholder('Type a time').fill(text);
      const named = await firstChoice(page);
      await page.keyboard.press('Enter');
      await scene.saved(milk, fields);
      expect(named).to.equal(shown);
    });

  it('keeps a typed time while its zone is chosen', async () => {
    const page = await openForMilk({ due: '2037-01-13' }, 'Time');
    await page.getByPlaceholder('Type a time').fill('17:45');
    await page.getByTitle('Time zone').click();
    await typeAndPick(page, 'Tokyo');
    await page.getByPlaceholder('Type a time').press('Enter');
    await scene.saved(milk, inTokyo('17:45'));
  });

  it('offers the task’s own time again after a zone is chosen with the arrows', async () => {
    await scene.api.patch('/me', { zone: 'Asia/Tokyo' });
    const page = await openForMilk(inTokyo('18:00'), '18:00');
    await page.getByTitle('Time zone').click();
    await page.getByPlaceholder('Type a city').press('ArrowDown');
    await page.getByRole('option', { name: 'UTC', selected: true }).waitFor();
    await page.keyboard.press('Enter');
    await page.getByPlaceholder('Type a time').press('Enter');
    await scene.saved(milk, { due: '2037-01-13', dueTime: '09:00', dueZone: 'UTC' });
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

  async function typeRepeat(page, text) {
    await page.getByPlaceholder('Type a repeat').fill(text);
    await option(page, 'Custom').waitFor({ state: 'detached' });
    const shown = await firstChoice(page);
    await page.keyboard.press('Enter');
    return shown;
  }

  for (const field of ['due', 'start'])
    it(`begins a typed repeat on each selected task’s own ${field} date`, async () => {
      const page = await openForTwoDays(field);
      await button(page.getByRole('dialog'), 'Repeat').click();
      const shown = await typeRepeat(page, 'every 2 weeks');
      await scene.saved(eggs, { repeat: 'FREQ=WEEKLY;INTERVAL=2', due: '2037-01-12' });
      expect(shown).to.equal('Every 2 weeks');
    });

  it('offers tasks on different days no repeat on one day', async () => {
    const page = await openForTwoDays();
    await button(page.getByRole('dialog'), 'Repeat').click();
    await option(page, 'Custom').waitFor();
    const offered = await page.getByRole('option').allTextContents();
    expect(offered).to.include.members(['Every week', 'Every month', 'Every year']);
  });

  for (const [text, fields] of [
    ['every day for 2 weeks', { repeat: 'FREQ=DAILY;UNTIL=20370125' }],
    ['every day at 1am', { repeat: 'FREQ=DAILY', dueTime: '01:00' }],
  ])
    it(`begins “${text}” on the date that the task has`, async () => {
      await typeRepeat(await openForMilk({ due: '2037-01-12' }, 'Repeat'), text);
      await scene.saved(milk, { due: '2037-01-12', ...fields });
    });

  for (const [text, fields] of [
    ['every 2 weeks', { due: '2037-01-13', dueZone: 'Asia/Tokyo' }],
    ['every 2 weeks at 9am', { due: '2037-01-12', dueZone: 'UTC' }],
  ])
    it(`leaves a task of another zone on the day shown for “${text}”`, async () => {
      await scene.api.patch('/me', { zone: 'UTC' });
      const call = { due: '2037-01-13', dueTime: '02:00', dueZone: 'Asia/Tokyo' };
      const shown = await typeRepeat(await openForMilk(call, 'Repeat'), text);
      await scene.saved(milk, { repeat: 'FREQ=WEEKLY;INTERVAL=2', ...fields });
      expect(shown).to.include('Mon 12 Jan 2037');
    });

  it('marks in a task’s menu the day on which the user sees it', async () => {
    const due = addDays(scene.today, 1);
    // This zone is ahead of the user's by 1 to 24 hours.
    await scene.api.patch(milk, { due, dueTime: '00:00', dueZone: 'Etc/GMT-13' });
    const page = await scene.open('/projects/1');
    await row(page, 'Milk').click({ button: 'right' });
    await page.getByRole('menuitemradio', { name: 'Today', checked: true }).waitFor();
  });

  it('keeps the zone of a task that gets a custom repeat', async () => {
    await scene.api.patch('/me', { zone: 'UTC' });
    const call = { due: '2037-01-13', dueTime: '02:00', dueZone: 'Asia/Tokyo' };
    const page = await openForMilk(call, 'Repeat');
    await option(page, 'Custom').click();
    await page.getByText('days', { exact: true }).click();
    await scene.saved(milk, { repeat: 'FREQ=DAILY', ...call });
  });
});

describePlanning(
  'the plain form of a repeat',
  (scene) => {
    it('names the day of a later start, on which the repeat begins', async () => {
      const start = addDays(scene.today, 10);
      await scene.api.patch('/projects/1/1t0', { start });
      const page = await scene.open('/projects/1/1t0');
      await button(page, 'Never').click();
      await button(page, `Every ${weekdayName(start, 'en')}`).click();
      await scene.saved('/projects/1/1t0', { repeat: 'FREQ=WEEKLY', due: start });
    });
  },
  [false],
);

describePlanning(
  'the plain form of a date',
  (scene) => {
    it('says which time a task of another zone keeps over a clock change', async () => {
      const time = { dueTime: '17:00', dueZone: 'Asia/Tokyo' };
      await scene.api.patch('/me', { zone: 'Europe/Berlin' });
      await scene.api.patch('/projects/1/1t0', { due: '2037-03-25', ...time });
      const page = await scene.open('/projects/1/1t0');
      await page.getByTitle('Due', { exact: true }).click();
      await page.getByText('A new date alone keeps 17:00 in Tokyo').waitFor();
      await page.getByLabel('Date', { exact: true }).fill('2037-04-03');
      await button(page, 'Set date').click();
      await scene.saved('/projects/1/1t0', { due: '2037-04-03', ...time });
    });

    it('refuses a zone’s abbreviation, which may stand for another place', async () => {
      await scene.api.patch('/projects/1/1t0', { due: '2037-07-13' });
      const page = await scene.open('/projects/1/1t0', { allow: FAILED_REQUEST });
      const setIn = async (zone) => {
        await page.getByTitle('Due', { exact: true }).click();
        await page.getByLabel('Time', { exact: true }).fill('09:00');
        await page.getByLabel('Zone', { exact: true }).fill(zone);
        await button(page, 'Set date').click();
      };
      await setIn('BST');
      await page.getByText('The due zone must name a place, such as Europe/Berlin.').waitFor();
      await scene.saved('/projects/1/1t0', { dueTime: null });
      await setIn('UTC');
      await scene.saved('/projects/1/1t0', { dueTime: '09:00', dueZone: 'UTC' });
    });

    it('offers a task that starts later its start, so that a time alone keeps that', async () => {
      const start = '2037-07-13';
      await scene.api.patch('/projects/1/1t0', { start });
      const page = await scene.open('/projects/1/1t0');
      await page.getByTitle('Due', { exact: true }).click();
      await page.getByLabel('Time', { exact: true }).fill('09:00');
      await button(page, 'Set date').click();
      await scene.saved('/projects/1/1t0', { start, due: start, dueTime: '09:00' });
    });

    for (const field of ['due', 'start'])
      it(`puts a first time on the ${field} date that the task has got since`, async () => {
        const meanwhile = { [field]: '2037-07-13' };
        const page = await scene.open('/projects/1/1t0');
        await scene.api.patch('/projects/1/1t0', meanwhile);
        await page.getByTitle('Due', { exact: true }).click();
        await page.getByLabel('Time', { exact: true }).fill('09:00');
        await button(page, 'Set date').click();
        await scene.saved('/projects/1/1t0', { ...meanwhile, due: '2037-07-13', dueTime: '09:00' });
      });
  },
  [false],
);
