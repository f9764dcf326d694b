import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import {
  addBox,
  button,
  checkbox,
  expectStatus,
  expectTitles,
  link,
  pane,
} from '../support/browser.js';
import { typeAndPick } from '../support/hands.js';
import { choose, describePlanning, shown } from '../support/planning.js';
import { eventually } from '../support/waiting.js';

describePlanning('a task', (scene) => {
  const { open, saved, javaScriptEnabled } = scene;

  it('reads a quick add with the same parser', async () => {
    await scene.api.seed('2', 'Flat');
    const page = await open('/projects/1');
    await addBox(page).fill('Pay rent tomorrow 5pm p1 @home #Flat');
    await addBox(page).press('Enter');
    await link(page, 'Flat 1').waitFor();
    await expectStatus(page, 'Saved');
    const [task] = (await scene.api.get('/projects/2?view=full')).body.tasks;
    expect(task).to.deep.include({
      descr: 'Pay rent',
      due: addDays(scene.today, 1),
      dueTime: '17:00',
      priority: 'urgent',
      labels: ['home'],
    });
  });

  it('sets each field in the pane', async () => {
    const page = await open('/projects/1/1t0');
    await choose(page, 'Due', 'Tomorrow');
    await shown(page, 'Tomorrow');
    await page.getByTitle('Due', { exact: true }).click();
    if (javaScriptEnabled) await typeAndPick(page, '5 jan 2037 17:45');
    else {
      await page.getByLabel('Date', { exact: true }).fill('2037-01-05');
      await page.getByLabel('Time', { exact: true }).fill('17:45');
      await button(page, 'Set date').click();
    }
    await shown(page, '5 Jan 2037 17:45');

    await page.getByTitle('Repeat', { exact: true }).click();
    await page.getByText('Custom').click();
    await (javaScriptEnabled ? page.keyboard.type('2') : page.getByLabel('Every').fill('2'));
    await page.getByLabel('Fri').check();
    await page.getByLabel('a few times').check();
    await (javaScriptEnabled ? page.keyboard.press('Enter') : button(page, 'Set repeat').click());
    await shown(page, 'Every 2 weeks on Monday and Friday, 10 times');

    await choose(page, 'Priority', 'High');
    await shown(page, 'High');
    await page.getByTitle('Labels').click();
    await page.getByLabel(javaScriptEnabled ? 'Type a label' : 'New label').fill('shop');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Escape');
    await shown(page, 'shop');

    await checkbox(page, 'Milk').click();
    await saved('/projects/1/1t0', {
      due: '2037-01-09',
      completed: false,
      priority: 'high',
      labels: ['shop'],
    });
  });

  it('shows notes as Markdown that runs and loads nothing', async () => {
    const page = await open('/projects/1/1t0');
    const notes =
      '**Oat** <img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](https://example.com/b.png)\n\n|a|\n|-:|\n|1|';
    await page.getByRole('textbox', { name: 'Notes' }).fill(notes);
    await button(page, 'Save notes').click();
    expect(await pane(page).locator('strong').textContent()).to.equal('Oat');
    expect(await pane(page).locator('img, [style], [href^="javascript"]').count()).to.equal(0);
    await link(page, 'Edit notes').click();
    expect(await page.getByRole('textbox', { name: 'Notes' }).inputValue()).to.equal(notes);
  });

  it('nests, unfolds and completes subtasks', async () => {
    const page = await open('/projects/1/1t0');
    await page.getByRole('textbox', { name: 'Add subtask' }).fill('Find a bottle');
    await page.keyboard.press('Enter');
    await link(page, '0/1 subtasks of Milk').click();
    await expectTitles(page, ['Milk', 'Find a bottle', 'Eggs']);
    await checkbox(page, 'Milk').click();
    await saved('/projects/1', { pending: 1, done: 2 });
  });

  it('makes a section, and moves tasks without dragging', async () => {
    await scene.api.seed('2', 'Work');
    const page = await open('/projects/1/1t0?view=board');
    const move = async (label) => {
      await button(page, 'Move task').click();
      if (javaScriptEnabled) return typeAndPick(page, label.replace(/[“”/]/g, ''));
      await page.getByLabel('Move to').selectOption({ label });
      await button(page, 'Move').click();
    };
    await move('After “Eggs”');
    await eventually(async () =>
      expect(await scene.api.titles('1')).to.deep.equal(['Eggs', 'Milk']),
    );
    await button(page, 'Add section').click();
    await page.keyboard.type('Soon\n');
    await page.getByRole('region', { name: 'Soon' }).waitFor();
    await move('Home / Soon');
    await page
      .getByRole('region', { name: 'Soon' })
      .getByRole('checkbox', { name: 'Milk' })
      .waitFor();
    await move('Work');
    await saved('/projects/2/1t0', { descr: 'Milk' });
    await page.waitForURL(javaScriptEnabled ? /\/projects\/1\/1t0/ : /\/projects\/2\/1t0/);
  });
});
