import { expect } from 'chai';
import { expectFocus, link, PHONE } from '../support/browser.js';
import { dragBetween, holdAndDrag, spotIn, typeAndPick } from '../support/hands.js';
import { describePlanning, describeWithScript } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

/** Berlin's clocks go forward on the Sunday of this week. */
const WEEK = '/upcoming?view=week&day=2030-03-27';
const MILK = '/projects/1/1t0';
const slot = (page, day, time) =>
  page.locator(`[data-hours="2030-03-${day}"] [data-time="${time}"]`);
const block = (page) => page.locator('[data-task="1t0"]');

async function plan({ api }, fields) {
  await api.patch('/me', { zone: 'Europe/Berlin' });
  await api.patch(MILK, {
    due: '2030-03-27',
    dueTime: '17:00',
    dueZone: 'Asia/Tokyo',
    duration: 60,
    ...fields,
  });
}

describePlanning('the week', (scene) => {
  it('draws a task of another zone and its repeats at the reader’s time, and adds at an empty place', async () => {
    await plan(scene, { repeat: 'FREQ=DAILY;INTERVAL=4' });
    const page = await scene.open(WEEK);
    const expectAt = async (entry, day, time) => {
      const [own, place] = [await entry.boundingBox(), await slot(page, day, time).boundingBox()];
      expect(
        [own.x - place.x, own.y - place.y, own.height - 2 * place.height].every(
          (gap) => Math.abs(gap) < 4,
        ),
      ).to.equal(true);
    };
    await expectAt(block(page), 27, '09:00');
    await expectAt(page.locator('[data-kind=later]'), 31, '10:00');

    await slot(page, 28, '08:30').click();
    // With JavaScript the keys come at once, and none may be lost or taken for a shortcut.
    if (!scene.javaScriptEnabled)
      await page.getByRole('textbox', { name: 'Add to Thu 28 Mar' }).focus();
    await page.keyboard.type('call for 45 min\n');
    await page
      .locator('[data-hours="2030-03-28"] [data-task]')
      .getByTitle(/^call\s+08:30 – 09:15/)
      .waitFor();
  });

  it('adds to today’s place, though the typed time has passed', async () => {
    const page = await scene.open(`/upcoming?view=week&add=${scene.today}`);
    const box = page.getByRole('textbox', { name: /^Add to / });
    await box.fill('Standup 9am');
    await box.press('Enter');
    await eventually(async () => {
      const [task] = (await scene.api.get('/tasks?q=standup')).body.items;
      expect(task).to.include({ due: scene.today, dueTime: '09:00' });
    });
  });
});

describeWithScript('the week', (scene) => {
  it('makes no short task longer by the key that shortens', async () => {
    await plan(scene, { duration: 5 });
    const page = await scene.open(WEEK);
    await block(page).getByRole('link').focus();
    for (const key of ['Alt+Shift+ArrowUp', 'Alt+ArrowDown']) await page.keyboard.press(key);
    await scene.saved(MILK, { dueTime: '17:15', duration: 5 });
  });

  it('has no lower edge on a day that a task outlasts, though it ends at a midnight', async () => {
    await plan(scene, { duration: (15 + 24) * 60 });
    const page = await scene.open(WEEK);
    const edge = block(page).locator('[data-handle=end]');
    await block(page).waitFor();
    expect(await edge.count()).to.equal(0);
    await scene.api.patch(MILK, { duration: 15 * 60 });
    await edge.waitFor({ state: 'attached' });
  });

  it('moves each selected task by a day with Alt and an arrow, as one change', async () => {
    const EGGS = '/projects/1/1t1';
    await plan(scene);
    await scene.api.patch(EGGS, { start: '2030-03-25', due: '2030-03-26' });
    const page = await scene.open(WEEK);
    for (const tid of ['1t1', '1t0'])
      await page.locator(`[data-task="${tid}"] a`).click({ modifiers: ['Control'] });
    await block(page).getByRole('link').focus();
    await page.keyboard.press('Alt+ArrowRight');
    await expectFocus(page.locator('[data-hours="2030-03-28"] [data-task] a'));
    await page.keyboard.press('Alt+ArrowRight');
    await scene.saved(MILK, { due: '2030-03-29', dueTime: '17:00' });
    await scene.saved(EGGS, { start: '2030-03-27', due: '2030-03-28' });
    await page.keyboard.press('Control+z');
    await scene.saved(MILK, { due: '2030-03-28' });
    await scene.saved(EGGS, { due: '2030-03-27' });
  });

  it('moves each selected task in the month too', async () => {
    await plan(scene);
    await scene.api.patch('/projects/1/1t1', { start: '2030-03-25', due: '2030-03-26' });
    const page = await scene.open('/upcoming?view=month&month=2030-03');
    for (const tid of ['1t1', '1t0'])
      await page.locator(`[data-task="${tid}"] a`).click({ modifiers: ['Control'] });
    await block(page).getByRole('link').focus();
    await page.keyboard.press('Alt+ArrowRight');
    await expectFocus(page.getByRole('group', { name: '28 March' }).locator('[data-task] a'));
    await page.keyboard.press('Alt+ArrowUp');
    await scene.saved(MILK, { due: '2030-03-21', dueTime: '17:00' });
    await scene.saved('/projects/1/1t1', { start: '2030-03-19', due: '2030-03-20' });
  });

  for (const path of ['/upcoming?view=month', '/projects/1?view=calendar'])
    it(`follows a task that a key moves out of the month at ${path}, and moves no other`, async () => {
      await plan(scene);
      await scene.api.patch('/projects/1/1t1', { due: '2030-03-26' });
      const page = await scene.open(`${path}&month=2030-03`);
      await block(page).getByRole('link').focus();
      await page.keyboard.press('Alt+ArrowDown');
      await page.getByRole('heading', { name: 'April 2030' }).waitFor();
      await expectFocus(block(page).getByRole('link'));
      await page.keyboard.press('Alt+ArrowDown');
      await scene.saved(MILK, { due: '2030-04-10' });
      await scene.saved('/projects/1/1t1', { due: '2030-03-26' });
    });

  it('moves and stretches a task by mouse and by key, in the task’s own zone', async () => {
    await plan(scene);
    const page = await scene.open(WEEK);
    await dragBetween(
      page,
      await spotIn(block(page), 0.5, 0.25),
      await spotIn(slot(page, 31, '08:00')),
    );
    await scene.saved(MILK, { due: '2030-03-31', dueTime: '15:00', dueZone: 'Asia/Tokyo' });
    await dragBetween(
      page,
      await spotIn(block(page).locator('[data-handle=end]')),
      await spotIn(slot(page, 31, '09:30'), 0.5, 0),
    );
    await scene.saved(MILK, { dueTime: '15:00', duration: 90 });

    await block(page).getByRole('link').focus();
    for (const key of ['Alt+ArrowDown', 'Alt+Shift+ArrowUp', 'Alt+ArrowRight'])
      await page.keyboard.press(key);
    await scene.saved(MILK, { due: '2030-04-01', dueTime: '15:15', duration: 75 });
    await expectFocus(page.locator('[data-hours="2030-04-01"] [data-task] a'));

    await dragBetween(
      page,
      await spotIn(block(page)),
      await spotIn(page.locator('[data-all-day="2030-04-03"]')),
    );
    await scene.saved(MILK, { due: '2030-04-03', dueTime: null });
  });

  it('sets time aside for a task that is underway, and adds one over a stretch of hours', async () => {
    await plan(scene, { start: '2030-03-26', due: '2030-04-09' });
    const page = await scene.open(WEEK);
    const added = (title) => page.locator('[data-hours] [data-task]').getByTitle(title).waitFor();
    await dragBetween(
      page,
      await spotIn(page.locator('[data-kind=underway]').first()),
      await spotIn(slot(page, 26, '09:00'), 0.5, 0.25),
    );
    await added(/^Work on Milk\s+09:00 – 10:00/);
    await eventually(async () => {
      const { items } = (await scene.api.get('/tasks')).body;
      const { tid } = items.find(({ parent }) => parent);
      expect((await scene.api.get(`/projects/1/${tid}/reminder`)).body.minutes).to.equal(0);
    });

    await slot(page, 28, '08:00').dragTo(slot(page, 28, '09:00'));
    await page.getByRole('textbox', { name: 'Add to Thu 28 Mar' }).fill('Call');
    await page.keyboard.press('Enter');
    await added(/^Call\s+08:00 – 09:30/);
  });

  it('keeps a task’s time in its own zone when a key moves it over a clock change', async () => {
    await plan(scene, { due: '2030-03-30' });
    const page = await scene.open(WEEK);
    await block(page).getByRole('link').press('Alt+ArrowRight');
    await scene.saved(MILK, { due: '2030-03-31', dueTime: '17:00' });
  });

  it('keeps the focus on a task that runs over midnight when a key moves it to the day before', async () => {
    await plan(scene, { dueTime: '22:00', dueZone: 'Europe/Berlin', duration: 480 });
    const page = await scene.open(WEEK);
    await block(page).getByRole('link').focus();
    await page.keyboard.press('Alt+ArrowLeft');
    await expectFocus(page.locator('[data-hours="2030-03-26"] [data-task] a'));
  });

  it('names the time that a task gets when it is dragged into a skipped hour', async () => {
    await plan(scene, { dueTime: '12:00' });
    const page = await scene.open(`${WEEK}&hours=all`);
    const [from, to] = [
      await spotIn(block(page), 0.5, 0.25),
      await spotIn(slot(page, 31, '02:30')),
    ];
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 4 });
    await page.getByText('Sun 03:30 – 04:30').waitFor();
    await page.mouse.up();
    await block(page).getByText('03:30 – 04:30').waitFor();
  });

  it('counts a length from the second pass of an hour, if a task of another zone is in that', async () => {
    await plan(scene, { due: '2030-10-27', dueTime: '10:30' });
    const page = await scene.open('/upcoming?view=week&day=2030-10-27');
    await block(page).getByText('02:30 – 03:30').waitFor();
    await dragBetween(
      page,
      await spotIn(block(page).locator('[data-handle=end]')),
      await spotIn(page.locator('[data-hours="2030-10-27"] [data-time="04:00"]'), 0.5, 0),
    );
    await scene.saved(MILK, { dueTime: '10:30', duration: 90 });
  });

  for (const [name, due, dueTime, duration, to, time, length] of [
    ['in the second pass of an hour', '2030-10-27', '01:00', 150, '00:30', '00:30', 180],
    ['above its beginning', '2030-10-27', '02:30', 45, '02:00', '02:00', 75],
    ['just after a skipped hour', '2030-03-31', '01:00', 60, '04:00', '01:45', 15],
  ])
    it(`keeps a task’s end ${name} when its upper edge is dragged`, async () => {
      await plan(scene, { due, dueTime, dueZone: 'Europe/Berlin', duration });
      const page = await scene.open(`/upcoming?view=week&day=${due}&hours=all`);
      await dragBetween(
        page,
        await spotIn(block(page).locator('[data-handle=start]')),
        await spotIn(page.locator(`[data-hours="${due}"] [data-time="${to}"]`), 0.5, 0),
      );
      await scene.saved(MILK, { dueTime: time, duration: length });
    });

  it('gives a task that is drawn over a skipped hour the real time as its length', async () => {
    await plan(scene);
    const page = await scene.open(`${WEEK}&hours=all`);
    await slot(page, 31, '01:00').dragTo(slot(page, 31, '03:30'));
    await page.getByRole('textbox', { name: 'Add to Sun 31 Mar' }).fill('Bake');
    await page.keyboard.press('Enter');
    await page.getByTitle(/^Bake\s+01:00 – 04:00/).waitFor();
  });

  for (const [dueZone, dueTime, earlier] of [
    ['Asia/Tokyo', '10:00', '09:45'],
    ['Europe/Berlin', '03:00', '01:45'],
  ])
    it(`moves a task of ${dueZone} up over a skipped hour by key`, async () => {
      await plan(scene, { due: '2030-03-31', dueTime, dueZone });
      const page = await scene.open(WEEK);
      await block(page).getByRole('link').press('Alt+ArrowUp');
      await scene.saved(MILK, { dueTime: earlier, dueZone });
    });

  it('drops a task at the hour that the wheel has brought under it', async () => {
    await plan(scene);
    const page = await scene.open(WEEK);
    const [from, to, later] = [
      await spotIn(block(page), 0.5, 0.25),
      await spotIn(slot(page, 28, '10:00')),
      await spotIn(slot(page, 28, '13:00')),
    ];
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 4 });
    await page.getByText('Thu 10:00 – 11:00').waitFor();
    await page.mouse.wheel(0, later.y - to.y);
    await page.getByText('Thu 13:00 – 14:00').waitFor();
    await page.mouse.up();
    await scene.saved(MILK, { due: '2030-03-28', dueTime: '21:00' });
  });

  it('drops a task on the day under it, though its zone was changed during the drag', async () => {
    await plan(scene, { dueTime: null, dueZone: null });
    const page = await scene.open(WEEK);
    const from = await spotIn(block(page));
    const to = await spotIn(page.locator('[data-all-day="2030-03-29"]'));
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x - 5, to.y, { steps: 4 });
    await page.locator('body[data-dragging]').waitFor();
    await page.mouse.move(to.x, to.y);
    await scene.api.patch(MILK, { due: '2030-03-28', dueTime: '01:00', dueZone: 'Asia/Tokyo' });
    await page.locator('[data-hours] [data-task="1t0"]').waitFor();
    await page.mouse.up();
    await scene.saved(MILK, { due: '2030-03-30', dueTime: '01:00' });
  });

  it('adds at the place that was clicked last, whatever was picked at the one before', async () => {
    const page = await scene.open(WEEK);
    const box = page.getByRole('textbox', { name: /^Add to / });
    const chip = (name) => page.locator('[data-add-box=open]').getByRole('button', { name });
    const pickTime = async (typed) => {
      await chip(/ Mar /).click();
      await typeAndPick(page, typed);
      await chip(new RegExp(typed)).waitFor();
    };
    await slot(page, 26, '08:00').click();
    await box.fill('Dentist');
    await pickTime('10:15');
    await slot(page, 29, '12:00').click();
    await chip('29 Mar 2030 12:00').waitFor();

    // A day by itself names no time, so the picked one stays.
    await pickTime('11:45');
    await page.getByRole('link', { name: 'Add a task on Monday 25 March' }).click();
    await chip('25 Mar 2030 11:45').waitFor();
    await box.press('Enter');
    await page
      .locator('[data-hours="2030-03-25"]')
      .getByTitle(/^Dentist\s+11:45/)
      .waitFor();
  });

  it('takes no time along that only an earlier place had given', async () => {
    const page = await scene.open(WEEK);
    const box = page.getByRole('textbox', { name: /^Add to / });
    await slot(page, 26, '08:00').click();
    await box.fill('Call for 45 min');
    await page.locator('[data-add-box=open]').getByTitle('Length', { exact: true }).click();
    await typeAndPick(page, '90');
    await page.locator('dialog[open]').waitFor({ state: 'detached' });
    await page.getByRole('link', { name: 'Add a task on Monday 25 March' }).click();
    await box.press('Enter');
    await eventually(async () => {
      const [task] = (await scene.api.get('/tasks?q=call')).body.items;
      expect(task).to.include({ due: '2030-03-25', dueTime: null, duration: 90 });
    });
  });

  it('brings no pick back at a place that is clicked again after another', async () => {
    const page = await scene.open(WEEK);
    const chip = (name) => page.locator('[data-add-box=open]').getByRole('button', { name });
    await slot(page, 26, '08:00').click();
    await page.getByRole('textbox', { name: /^Add to / }).fill('Dentist');
    await chip(/ Mar /).click();
    await typeAndPick(page, '2030-03-28');
    await chip('28 Mar 2030 08:00').waitFor();
    await slot(page, 29, '12:00').click();
    await chip('29 Mar 2030 12:00').waitFor();
    await slot(page, 26, '08:00').click();
    await chip('26 Mar 2030 08:00').waitFor();
  });

  it('opens no add box at a drop on a day where an earlier press began', async () => {
    await plan(scene);
    const page = await scene.open(WEEK);
    await slot(page, 28, '08:00').dragTo(slot(page, 29, '09:00'));
    await dragBetween(
      page,
      await spotIn(block(page), 0.5, 0.25),
      await spotIn(slot(page, 28, '10:00')),
    );
    await scene.saved(MILK, { due: '2030-03-28' });
    expect(page.url()).not.to.include('add=');
  });

  it('shows one day on a phone, from which a finger drags a task to another', async () => {
    await plan(scene);
    const page = await scene.open(WEEK, PHONE);
    expect(await page.locator('[data-hours]:visible').count()).to.equal(1);
    const friday = link(page, 'Fri 29');
    await holdAndDrag(block(page), await spotIn(friday));
    await scene.saved(MILK, { due: '2030-03-29', dueTime: '17:00' });
    await block(page).waitFor({ state: 'hidden' });
    await friday.tap();
    await block(page).waitFor();
  });

  it('has a month with later occurrences, which Upcoming then opens in', async () => {
    await plan(scene, { repeat: 'FREQ=WEEKLY' });
    const page = await scene.open('/upcoming?view=month&month=2030-04');
    expect(await page.getByTitle('Milk (repeats)').count()).to.equal(5);
    await link(page, 'Logbook').click();
    await link(page, 'Upcoming').click();
    await page.waitForURL(/view=month/);
  });
});
