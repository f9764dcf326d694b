import { expect } from 'chai';
import {
  actOn,
  addBox,
  button,
  FAILED_REQUEST,
  hydrated,
  link,
  openPage,
  pane,
} from '../support/browser.js';
import { postForm } from '../support/client.js';
import { startServer } from '../support/server.js';
import { PASSWORD, team } from '../support/team.js';
import { eventually } from '../support/waiting.js';

const PLAIN = { javaScriptEnabled: false, allow: FAILED_REQUEST };
const box = (page, name) => page.getByRole('textbox', { name, exact: true });

describe('what was typed', () => {
  let url, api;
  beforeEach(async () => {
    ({ url, api } = await startServer());
    await api.seed('1', 'Home', ['Milk']);
    await api.seed('2', 'Work');
  });
  const milk = async () => (await api.get('/tasks')).body.items[0];

  it('is not carried from one shared page to the next, and is kept for the same one', async () => {
    const page = await openPage(`${url}/add?title=One`);
    await addBox(page).fill('One, edited');
    for (const [title, text] of [
      ['Two', 'Two'],
      ['One', 'One, edited'],
    ]) {
      await page.goto(`${url}/add?title=${title}`);
      await hydrated(page);
      expect(await addBox(page).inputValue()).to.equal(text);
      await addBox(page).press('!');
    }
  });

  it('keeps the date that was picked for it, through leaving and a reload', async () => {
    const page = await openPage(`${url}/projects/2`);
    await addBox(page).fill('Report');
    await page.getByTitle('Date', { exact: true }).click();
    await page.getByRole('combobox').fill('2040-05-10');
    await page.keyboard.press('Enter');
    await link(page, 'Trash').click();
    await addBox(page).waitFor({ state: 'detached' });
    await link(page, 'Work').click();
    await addBox(page).waitFor();
    await page.reload();
    await hydrated(page);
    await addBox(page).press('Enter');
    await addBox(page).fill('Undated');
    await addBox(page).press('Enter');
    await eventually(async () => {
      const { tasks } = (await api.get('/projects/2?view=full')).body;
      expect(tasks.map(({ due }) => due)).to.deep.equal(['2040-05-10', null]);
    });
  });

  describe('without JavaScript', () => {
    for (const how of ['Save', 'Save notes', 'Enter']) {
      it(`is saved from both the title and the notes by ${how}`, async () => {
        const page = await openPage(`${url}/projects/1/1t0`, PLAIN);
        await box(page, 'Notes').fill('Two\nlitres');
        await box(page, 'Title').fill('Oat milk');
        await (how === 'Enter' ? page.keyboard.press(how) : button(pane(page), how).click());
        await page.getByRole('link', { name: 'Edit notes' }).waitFor();
        expect(await milk()).to.include({ descr: 'Oat milk', notes: 'Two\nlitres' });
      });
    }

    it('comes back in both when one is refused, and overwrites no title that it left alone', async () => {
      const page = await openPage(`${url}/projects/1/1t0`, PLAIN);
      await box(page, 'Notes').fill('Two litres');
      await box(page, 'Title').fill(' ');
      await button(page, 'Save notes').click();
      await page.getByText('The title must not be blank.').waitFor();
      expect(await box(page, 'Notes').inputValue()).to.equal('Two litres');

      await api.patch('/projects/1/1t0', { descr: 'Theirs' });
      await box(page, 'Title').fill('Milk');
      await button(page, 'Save notes').click();
      await page.getByRole('link', { name: 'Edit notes' }).waitFor();
      expect(await milk()).to.include({ descr: 'Theirs', notes: 'Two litres' });
    });

    it('moves a task whose new title names a project', async () => {
      const page = await openPage(`${url}/projects/1`, PLAIN);
      await actOn(page, 'Milk', 'Rename');
      await box(page, 'Title').fill('Milk #Work');
      await page.keyboard.press('Enter');
      await eventually(async () => expect(await milk()).to.include({ descr: 'Milk', pid: '2' }));
    });

    it('comes back with the colour that was chosen', async () => {
      const page = await openPage(`${url}/projects/newProject`, PLAIN);
      await page.getByRole('radio', { name: 'pink' }).check();
      await box(page, 'Name').fill(' ');
      await page.keyboard.press('Enter');
      await page.getByText('The name must not be blank.').waitFor();
      expect(await page.getByRole('radio', { name: 'pink' }).isChecked()).to.equal(true);
    });
  });

  it('comes back in the webhook form that was refused, and in no other', async () => {
    await api.post('/projects/1/webhooks', { url: 'https://hook.example/a', active: false });
    const page = await openPage(`${url}/projects/webhooks/1`, { allow: FAILED_REQUEST });
    const ticks = () =>
      page.getByLabel('task.updated').evaluateAll((all) => all.map(({ checked }) => checked));
    for (const [place, action, expected] of [
      [1, 'Add webhook', [true, false]],
      [0, 'Save', [false, true]],
    ]) {
      if (place === 0) await page.getByText('Change the address').click();
      await page.getByLabel('task.updated').nth(place).uncheck();
      await page.getByLabel('Address').nth(place).fill(`ftp://hook.example/${place}`);
      await Promise.all([page.waitForEvent('load'), button(page, action).click()]);
      await hydrated(page);
      expect(await ticks()).to.deep.equal(expected);
      const address = page.getByLabel('Address').nth(place);
      expect(await address.isVisible()).to.equal(true);
      expect(await address.inputValue()).to.equal(`ftp://hook.example/${place}`);
    }
  });

  it('comes back without its passwords', async () => {
    const [ana] = await team(url, 'ana');
    const fields = { name: 'Typed', email: 'no address', currentPassword: PASSWORD };
    const { text } = await postForm(
      `${url}/settings`,
      { _action: 'editDetails', ...fields },
      ana.headers,
    );
    expect(text).to.include('value="no address"').and.not.include(PASSWORD);
  });
});
