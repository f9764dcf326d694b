import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import { addBox, button, expectTitles } from '../support/browser.js';
import { dragTo, row, typeAndPick } from '../support/hands.js';
import { describeWithScript } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

describeWithScript('dates that an action must keep', (scene) => {
  const { open, saved } = scene;
  const [milk, eggs] = ['/projects/1/1t0', '/projects/1/1t1'];
  async function selectBoth(page) {
    for (const title of ['Milk', 'Eggs']) await row(page, title).click({ modifiers: ['Control'] });
  }

  it('keeps the times of a selection that is given a reminder at a moment', async () => {
    await scene.api.patch(milk, { due: '2037-01-12', dueTime: '09:00' });
    await scene.api.patch(eggs, { due: '2037-01-12', dueTime: '14:00' });
    const page = await open('/projects/1');
    await selectBoth(page);
    await page.keyboard.press('.');
    await page.getByRole('menuitem', { name: 'Reminder…' }).click();
    await typeAndPick(page, '8am');
    await saved(eggs, { dueTime: '14:00' });
    await saved(`${milk}/reminder`, { minutes: 60 });
    await saved(`${eggs}/reminder`, { minutes: 360 });
    await saved(milk, { dueTime: '09:00' });
  });

  it('keeps each selected task on its day in the zone whose time it gets', async () => {
    await scene.api.patch('/me', { zone: 'America/Los_Angeles' });
    await scene.api.patch(milk, { due: '2037-01-12', dueTime: '17:00' });
    await scene.api.patch(eggs, { due: '2037-01-14', dueTime: '17:00' });
    const page = await open('/projects/1');
    await selectBoth(page);
    await page.keyboard.press('s');
    await page.getByTitle('Time', { exact: true }).click();
    await page.getByTitle('Time zone').click();
    await typeAndPick(page, 'tokyo');
    await typeAndPick(page, '1100');
    await saved(milk, { due: '2037-01-13', dueTime: '11:00', dueZone: 'Asia/Tokyo' });
    await saved(eggs, { due: '2037-01-15', dueTime: '11:00' });
  });

  it('gives a new task the day of the moment that is typed for its reminder', async () => {
    const page = await open('/projects/1');
    await addBox(page).fill('Call !30m');
    await page.getByTitle('Reminder', { exact: true }).click();
    await typeAndPick(page, '12 Jan 2037 6pm');
    await button(page, '12 Jan 2037 18:00').waitFor();
  });

  it('keeps the deadline of a started task that is dropped within a sorted Today', async () => {
    const due = addDays(scene.today, 21);
    await scene.api.patch(milk, { start: scene.today, due });
    await scene.api.patch(eggs, { due: addDays(scene.today, -1) });
    const page = await open('/today?sort=title');
    await expectTitles(page, ['Eggs', 'Milk']);
    await selectBoth(page);
    await dragTo(row(page, 'Eggs'), row(page, 'Milk'));
    await saved(eggs, { due: scene.today });
    await saved(milk, { due });
  });

  it('moves the deadline of a started task by one day with Alt and an arrow in Today', async () => {
    await scene.api.patch(milk, { start: scene.today, due: '2037-01-12' });
    const page = await open('/today');
    await row(page, 'Milk').getByRole('link', { name: 'Milk' }).focus();
    await page.keyboard.press('Alt+ArrowRight');
    await saved(milk, { due: '2037-01-13' });
  });

  for (const [text, fields] of [
    ['9am', { dueTime: '09:00' }],
    ['2-3pm', { dueTime: '14:00', duration: 60 }],
    ['13 Jan 2037 9am', { dueTime: '09:00' }],
    ['starting 2037-01-10', { start: '2037-01-10' }],
    ['from 2037-01-20 to 2037-01-22', { start: '2037-01-15' }],
  ])
    it(`keeps the rest of “${text}” when a day is then picked`, async () => {
      await scene.api.patch(milk, { due: '2037-01-12' });
      const page = await open(milk);
      await page.getByTitle('Due', { exact: true }).click();
      await page.getByRole('combobox', { name: 'Type a date' }).fill(text);
      await page.getByRole('gridcell', { name: '15 January' }).click();
      await saved(milk, { due: '2037-01-15', ...fields });
    });

  async function typeDayThenPickTime(page) {
    await page.getByRole('combobox', { name: 'Type a date' }).fill('20 Jan 2037');
    await page.getByRole('dialog').getByTitle('Time', { exact: true }).click();
    await page.getByRole('combobox', { name: 'Type a time' }).waitFor();
    await typeAndPick(page, '9am');
  }

  it('keeps a typed day when a time is then picked, though the tasks leave the page', async () => {
    for (const path of [milk, eggs]) await scene.api.patch(path, { due: scene.today });
    const page = await open('/today');
    await selectBoth(page);
    await page.keyboard.press('s');
    await typeDayThenPickTime(page);
    for (const path of [milk, eggs]) await saved(path, { due: '2037-01-20', dueTime: '09:00' });
  });

  it('keeps the typed day of a new task when a time is then picked', async () => {
    const page = await open('/projects/1');
    await addBox(page).fill('tomorrow Paint');
    await page.getByTitle('Date', { exact: true }).click();
    await typeDayThenPickTime(page);
    await page.locator('dialog[open]').waitFor({ state: 'detached' });
    await addBox(page).press('Enter');
    await eventually(async () => {
      const [task] = (await scene.api.get('/tasks?q=paint')).body.items;
      expect(task).to.include({ descr: 'Paint', due: '2037-01-20', dueTime: '09:00' });
    });
  });

  it('keeps the picked time of a new task when a later range is typed', async () => {
    await scene.api.patch('/me', { zone: 'America/Los_Angeles' });
    const page = await open('/projects/1');
    await addBox(page).fill('Paint');
    await page.getByTitle('Date', { exact: true }).click();
    await page.getByRole('dialog').getByTitle('Time', { exact: true }).click();
    await page.getByTitle('Time zone').click();
    await typeAndPick(page, 'tokyo');
    await typeAndPick(page, '1100');
    await page.locator('dialog[open]').waitFor({ state: 'detached' });
    await addBox(page).fill('Paint from 2037-01-11 to 2037-01-29');
    await addBox(page).press('Enter');
    await eventually(async () => {
      const [task] = (await scene.api.get('/tasks?q=paint')).body.items;
      // In Los Angeles, that is the evening of the 29th.
      expect(task).to.include({ start: '2037-01-11', due: '2037-01-30', dueTime: '11:00' });
    });
  });

  async function pickThenType(picked, text, fields) {
    const page = await open('/projects/1');
    await addBox(page).fill('Paint');
    await page.getByTitle('Date', { exact: true }).click();
    await typeAndPick(page, picked);
    await page.locator('dialog[open]').waitFor({ state: 'detached' });
    await addBox(page).fill(`Paint ${text}`);
    await addBox(page).press('Enter');
    await eventually(async () => {
      const [task] = (await scene.api.get('/tasks?q=paint')).body.items;
      expect(task).to.include(fields);
    });
  }

  it('keeps a new task on a picked today, though the typed time has passed', () =>
    pickThenType('today', '9am', { due: scene.today, dueTime: '09:00' }));

  for (const [picked, dueTime] of [
    ['2037-01-05', null],
    ['2037-01-05 9am', '09:00'],
  ])
    it(`takes a new task’s picked “${picked}” along with a later start that is typed`, () =>
      pickThenType(picked, 'starting 2037-01-20', {
        start: '2037-01-20',
        due: '2037-01-20',
        dueTime,
      }));

  const RANGE = 'from 2037-01-11 to 2037-01-29';
  for (const [text, chip, typed, fields] of [
    ['2037-01-12 2-3pm', 'Length', '90', { due: '2037-01-12', dueTime: '14:00', duration: 90 }],
    [RANGE, 'Date', '2037-01-30', { start: '2037-01-11', due: '2037-01-30' }],
    ['starting 2037-01-11', 'Date', '2037-01-05', { start: '2037-01-05', due: '2037-01-05' }],
    ['starting 2037-01-11', 'Date', 'no date', { start: null, due: null }],
    ['p1', 'Date', RANGE, { start: '2037-01-11', due: '2037-01-29' }],
  ])
    it(`adds “${text}” with “${typed}” from the picker as it would change a task`, async () => {
      const page = await open('/today');
      await addBox(page).fill(`Paint ${text}`);
      await page.getByTitle(chip, { exact: true }).click();
      await typeAndPick(page, typed);
      await page.locator('dialog[open]').waitFor({ state: 'detached' });
      await addBox(page).press('Enter');
      await eventually(async () => {
        const [task] = (await scene.api.get('/tasks?q=paint')).body.items;
        expect(task).to.include(fields);
      });
    });
});
