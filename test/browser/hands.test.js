import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import {
  button,
  checkbox,
  expectFocus,
  expectStatus,
  expectTitles,
  hydrated,
  link,
  pane,
  PHONE,
} from '../support/browser.js';
import { doubleTap, press, row, spotIn, tap } from '../support/hands.js';
import { describePlanning, describeWithScript } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

const notesBox = (page) => page.getByRole('textbox', { name: 'Notes' });

describePlanning('an imprecise hand', (scene) => {
  const { open, saved } = scene;

  it('opens a task from the edges of its row or card', async () => {
    await scene.api.patch('/projects/1/1t0', { labels: ['shop'], due: scene.today });
    const page = await open('/projects/1', PHONE);
    for (const [view, across, down] of [
      ['list', 0.7, 0.93],
      ['list', 0.2, 0.75],
      ['board', 0.9, 0.8],
    ]) {
      await page.goto(`${scene.url}/projects/1?view=${view}`);
      if (scene.javaScriptEnabled) await hydrated(page);
      await tap(row(page, 'Milk'), across, down);
      await page.waitForURL(/\/1t0/);
    }
  });

  it('completes one task with a double click', async () => {
    const page = await open('/projects/1');
    await checkbox(page, 'Milk').dblclick({ delay: 40 });
    await expectTitles(page, ['Eggs']);
    await saved('/projects/1', { pending: 1, done: 1 });
  });

  it('hits Save and Cancel under one line of notes', async () => {
    const page = await open('/projects/1/1t0');
    await notesBox(page).click();
    await page.keyboard.type('Wrong');
    await press(link(page, 'Cancel'));
    await eventually(async () => expect(await notesBox(page).inputValue()).to.equal(''));
    await notesBox(page).click();
    await page.keyboard.type('Oat');
    await press(button(page, 'Save notes'));
    await saved('/projects/1/1t0', { notes: 'Oat', version: 2 });
  });
});

describeWithScript('an imprecise hand', (scene) => {
  const { open, saved } = scene;

  it('sees a ticked row stay, and completes one occurrence with a double tap', async () => {
    await scene.api.patch('/projects/1/1t1', { due: scene.today, repeat: 'FREQ=DAILY' });
    const page = await open('/projects/1', PHONE);
    await page.evaluate(() => {
      new MutationObserver(() => {
        window.lingered ??= document.querySelector('[data-leaving] [aria-checked=true]')?.ariaLabel;
      }).observe(document.body, { subtree: true, attributes: true });
    });
    for (const title of ['Eggs', 'Milk']) await doubleTap(checkbox(page, title));
    await expectTitles(page, ['Eggs']);
    await expectStatus(page, 'Saved');
    await saved('/projects/1/1t1', { due: addDays(scene.today, 1) });
    expect(await page.evaluate(() => window.lingered)).to.equal('Milk');
  });

  it('changes no other task with a second click that comes after the row has gone', async () => {
    const page = await open('/projects/1');
    await press(checkbox(page, 'Milk'));
    await expectTitles(page, ['Eggs']);
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await expectStatus(page, 'Saved');
    await saved('/projects/1', { pending: 1, done: 1 });
  });

  it('saves notes on Escape and stays, and hits what is under notes that close', async () => {
    const page = await open('/projects/1/1t0');
    await notesBox(page).click();
    await page.keyboard.type('Oat');
    await page.keyboard.press('Escape');
    await saved('/projects/1/1t0', { notes: 'Oat' });

    await pane(page).getByText('Oat').click();
    await notesBox(page).fill('Oat or soy');
    const addSubtask = page.getByRole('textbox', { name: 'Add subtask' });
    await press(addSubtask);
    await saved('/projects/1/1t0', { notes: 'Oat or soy' });
    await expectFocus(addSubtask);
  });

  it('goes on with a checklist at the end of the notes, and saves it by going back', async () => {
    await scene.api.patch('/projects/1/1t0', { notes: 'brass' });
    const page = await open('/projects/1');
    await row(page, 'Milk').dblclick();
    await expectFocus(page.getByRole('textbox', { name: 'Title' }));
    await link(page, 'Milk').press('Escape');
    await pane(page).waitFor({ state: 'detached' });

    await press(row(page, 'Milk'));
    await pane(page).getByText('brass').click();
    await button(page, 'Add a checkbox').click();
    await page.keyboard.type(' hinges\nsteel\n\nBy noon');
    await page.goBack();
    await saved('/projects/1/1t0', { notes: '- [ ] brass hinges\n- [ ] steel\n\nBy noon' });
    await pane(page).waitFor({ state: 'detached' });
  });

  it('keeps a card of the last column in view beside its pane', async () => {
    const sections = ['5', '6', '7'].map((sid) => ['section/create', { pid: '1', sid, name: sid }]);
    await scene.api.run(...sections, ['task/move', { tid: '1t0', section: '6' }]);
    const page = await open('/projects/1?view=board');
    await press(row(page, 'Milk'));
    await eventually(async () =>
      expect((await spotIn(row(page, 'Milk'), 1)).x).to.be.at.most((await spotIn(pane(page), 0)).x),
    );
  });

  it('prints all of a long list, and none of the controls', async () => {
    await scene.api.seed('2', 'Long', 220);
    await scene.api.run(
      ['section/create', { pid: '2', sid: '5', name: 'Folded' }],
      ['task/move', { tid: '2t0', section: '5' }],
      ['view/foldSection', { sid: '5', isFolded: true }],
    );
    const page = await open('/projects/2');
    await page.emulateMedia({ media: 'print' });
    await eventually(async () => expect(await page.locator('[data-task]').count()).to.equal(220));
    const shown = await page.locator('body').innerText();
    expect(
      shown
        .replace(/Task \d+/g, '')
        .trim()
        .split(/\s+/),
    ).to.deep.equal(['Long', 'Folded', '1']);
    expect(await page.locator('input:visible').count()).to.equal(0);
  });
});
