import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import {
  addBox,
  button,
  expectFocus,
  expectTitles,
  hydrated,
  link,
  newProfile,
  pane,
} from '../support/browser.js';
import { option, press, row, spotIn, typeAndPick } from '../support/hands.js';
import { describeWithScript, shown } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

describeWithScript('pickers', (scene) => {
  const { open, saved } = scene;
  const newest = async () =>
    (await scene.api.get('/tasks')).body.items
      .sort((a, b) => a.createdAt.localeCompare(b.createdAt))
      .at(-1);
  const added = (fields) => eventually(async () => expect(await newest()).to.deep.include(fields));

  it('take the keys that follow a click, even before their code has come', async () => {
    const { context } = await newProfile();
    let letThrough;
    const gate = new Promise((resolve) => (letThrough = resolve));
    await context.route(/assets\/(?!main).*\.js/, (route) => gate.then(() => route.continue()));
    const page = await context.newPage();
    await page.goto(`${scene.url}/projects/1`, { waitUntil: 'commit' });
    await hydrated(page);
    await page.keyboard.press('j');
    await page.keyboard.type('lphone call\n');
    letThrough();
    await saved('/projects/1/1t0', { labels: ['phone call'], completed: false });

    await page.keyboard.press('Escape');
    await press(link(page, 'Eggs'));
    await pane(page).waitFor();
    await press(button(page, 'Add a label'));
    await page.keyboard.type('Phone c\nsecond\n');
    await saved('/projects/1/1t1', { labels: ['phone call', 'second'], completed: false });
    expect(await scene.api.titles('1')).to.deep.equal(['Milk', 'Eggs']);
  });

  it('postpone, pick a day and set a priority in two clicks, and move in three', async () => {
    await scene.api.seed('2', 'Work');
    const page = await open('/projects/1');
    const milk = row(page, 'Milk');
    await press(button(page, 'Schedule Milk'));
    await option(page, 'Tomorrow').click({ delay: 100 });
    await saved('/projects/1/1t0', { due: addDays(scene.today, 1) });

    await press(milk.locator('time'), 0.1, 0.9);
    await page
      .getByRole('gridcell', { name: /day 15 / })
      .first()
      .dblclick();
    await saved('/projects/1/1t0', { due: `${scene.today.slice(0, 8)}15` });

    await milk.click({ button: 'right' });
    await page.getByRole('menuitemradio', { name: 'High' }).click();
    await saved('/projects/1/1t0', { priority: 'high' });

    await press(button(page, 'Actions for Milk'));
    await page.getByRole('menuitem', { name: 'Move' }).click();
    expect(await page.getByRole('dialog').locator('select, [type=submit]').count()).to.equal(0);
    expect(await option(page, 'Home').getAttribute('aria-checked')).to.equal('true');
    await option(page, 'Work').click();
    await saved('/projects/2/1t0', { completed: false });
    expect(page.url()).to.equal(`${scene.url}/projects/1`);
  });

  it('take arrows and keys, and give the focus back', async () => {
    const page = await open('/projects/1');
    const keys = async (...all) => {
      for (const key of all) await page.keyboard.press(key);
    };
    await keys('j', '.');
    await page.getByRole('menu').waitFor();
    await keys('ArrowDown', 'ArrowDown', 'Enter');
    await saved('/projects/1/1t0', { due: addDays(scene.today, 1) });
    await expectFocus(link(page, 'Milk'));
    await keys('.', 's', 'ArrowUp', 'Enter');
    await saved('/projects/1/1t0', { due: scene.today });
    await keys('.', '3', '.', 'e');
    await expectFocus(page.getByRole('textbox', { name: 'Title' }));
    await saved('/projects/1/1t0', { priority: 'medium' });
  });

  it('set a time on the task’s own day, in the user’s zone or a chosen one', async () => {
    await scene.api.patch('/me', { zone: 'Europe/Berlin' });
    await scene.api.patch('/projects/1/1t0', { due: '2037-01-12' });
    await scene.api.patch('/projects/1/1t1', {
      due: '2037-01-12',
      dueTime: '12:00',
      dueZone: 'Asia/Bangkok',
    });
    const page = await open('/projects/1');
    await page.keyboard.type('js3pm\n');
    await saved('/projects/1/1t0', { due: '2037-01-12', dueTime: '15:00' });
    await link(page, 'Milk').click();
    await button(page, 'When it is due').click();
    await typeAndPick(page, '1pm');
    await button(page, '2 hours before').click();
    await typeAndPick(page, '1 day before at 6pm');
    await shown(page, '21 hours before');

    await link(page, 'Eggs').click();
    await page.getByRole('button', { name: /^12 Jan 2037 06:00 ?\d\d:00 in \w/ }).click();
    await typeAndPick(page, '16:00');
    await button(page, '12 Jan 2037 16:00').click();
    await page.getByTitle('Time', { exact: true }).click();
    await page.getByTitle('Time zone').click();
    await typeAndPick(page, 'tokyo');
    await typeAndPick(page, '2200');
    await saved('/projects/1/1t1', { due: '2037-01-13', dueTime: '22:00', dueZone: 'Asia/Tokyo' });
  });

  it('suggest names in quick add without moving the list, and set its fields', async () => {
    await scene.api.seed('2', 'Trip to Porto');
    await scene.api.post('/projects/2/sections', { sid: '5', name: 'Book' });
    const page = await open('/projects/1');
    const before = await spotIn(row(page, 'Eggs'));
    await press(addBox(page));
    await page.keyboard.type('Tram friday p2 #tr');
    await option(page, 'Trip to Porto').waitFor();
    expect(await spotIn(row(page, 'Eggs'))).to.deep.equal(before);
    await page.keyboard.type('\n/\n');
    expect(await addBox(page).inputValue()).to.equal('Tram friday p2 #Trip to Porto /Book ');

    await page.getByTitle('Date', { exact: true }).click();
    await typeAndPick(page, '5 jan 2037');
    await page.getByTitle('Labels', { exact: true }).click();
    await typeAndPick(page, 'tickets');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Enter');
    await added({
      descr: 'Tram',
      pid: '2',
      section: '5',
      due: '2037-01-05',
      priority: 'high',
      labels: ['tickets'],
    });
  });

  it('read the words that a title gains, unless the user keeps them', async () => {
    const page = await open('/projects/1/1t0');
    await page.getByRole('textbox', { name: 'Title' }).fill('Milk p1 tomorrow');
    await page.getByTitle('Keep “p1” in the title').click();
    await page.keyboard.press('Enter');
    await saved('/projects/1/1t0', {
      descr: 'Milk p1',
      due: addDays(scene.today, 1),
      priority: null,
    });
  });

  it('open quick add on any page, which offers a date that it is unsure of', async () => {
    const page = await open('/trash');
    await page.keyboard.type('aSlides for tomorrow meeting');
    await page.getByTitle('Take “tomorrow” as the date').click();
    await page.keyboard.press('Enter');
    await added({ descr: 'Slides for meeting', due: addDays(scene.today, 1) });
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(page.url()).to.equal(`${scene.url}/trash`);

    await link(page, 'Home 2').click();
    await link(page, 'Milk').click();
    await pane(page).waitFor();
    await page.keyboard.type('qFlour');
    await page.keyboard.press('Shift+Enter');
    await page.keyboard.type('cocoa\n');
    await expectTitles(page, ['Milk', 'Eggs', 'Flour', 'cocoa']);
  });
});
