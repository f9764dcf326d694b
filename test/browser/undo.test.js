import { expect } from 'chai';
import {
  actOn,
  addBox,
  addTask,
  button,
  checkbox,
  expectStatus,
  expectTitles,
  link,
  openPage,
} from '../support/browser.js';
import { startServer } from '../support/server.js';
import { eventually, times } from '../support/waiting.js';

describe('taking things back', () => {
  let api, url;
  beforeEach(async () => {
    ({ api, url } = await startServer());
    await api.seed('1', 'Home', ['Milk', 'Eggs']);
  });

  async function rename(page, from, to) {
    await actOn(page, from, 'Rename');
    await page.getByRole('textbox', { name: 'Title' }).fill(to);
    await page.keyboard.press('Enter');
    await checkbox(page, to).waitFor();
  }

  it('undoes and redoes step by step, by the keyboard', async () => {
    const page = await openPage(`${url}/projects/1`);
    await rename(page, 'Milk', 'Oat milk');
    await checkbox(page, 'Eggs').click();
    await actOn(page, 'Oat milk', 'Delete');
    await addTask(page, 'Flour');

    const states = [['Flour'], [], ['Oat milk'], ['Oat milk', 'Eggs'], ['Milk', 'Eggs']];
    for (const [keys, expected] of [
      ['ControlOrMeta+z', states.slice(1)],
      ['ControlOrMeta+Shift+z', states.toReversed().slice(1)],
    ]) {
      for (const titles of expected) {
        await page.keyboard.press(keys);
        await expectTitles(page, titles);
      }
    }
    await expectStatus(page, 'Saved');
    expect(await api.titles('1')).to.deep.equal(['Eggs', 'Flour']);
  });

  it('leaves the keys to a field that is being typed in', async () => {
    const page = await openPage(`${url}/projects/1`);
    await checkbox(page, 'Milk').click();
    await addBox(page).pressSequentially('x');
    await page.keyboard.press('ControlOrMeta+z');
    expect(await addBox(page).inputValue()).to.equal('');
    await expectTitles(page, ['Eggs']);
  });

  it('brings a project back from the toast', async () => {
    const page = await openPage(`${url}/projects/1`);
    await button(page, 'Project actions').click();
    await button(page, 'Delete project').click();
    await button(page, 'Undo').click();
    await link(page, 'Home 2').waitFor();
    await button(page, 'Redo').click();
    await link(page, 'Home 2').waitFor({ state: 'detached' });
  });

  it('does not overwrite what someone else changed since', async () => {
    const page = await openPage(`${url}/projects/1`);
    await rename(page, 'Milk', 'Mine');
    await expectStatus(page, 'Saved');
    await api.patch('/projects/1/1t0', { descr: 'Theirs' });
    await expectTitles(page, ['Theirs', 'Eggs']);
    await page.keyboard.press('ControlOrMeta+z');
    expect(await page.getByRole('alert').textContent())
      .to.include('Cannot undo')
      .and.include('changed elsewhere');
    expect(await api.titles('1')).to.deep.equal(['Theirs', 'Eggs']);
  });

  for (const javaScriptEnabled of [true, false]) {
    it(`restores from the trash, and deletes for good, with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, async () => {
      await api.seed('2', 'Work', ['Report']);
      await api.run(
        ['task/delete', { tid: '1t0' }],
        ['task/delete', { tid: '1t1' }],
        ['project/delete', { pid: '2' }],
      );
      const page = await openPage(`${url}/projects/1`, { javaScriptEnabled });
      await link(page, 'Trash').click();
      await page.getByText('Project with 1 task · 30 days left').waitFor();
      await button(page, 'Restore Work').click();
      await button(page, 'Restore Milk').click();
      await button(page, 'Delete Eggs for good').click();
      await button(page, 'Delete for good').click();
      await page.getByText('Nothing here').waitFor();
      await expectStatus(page, 'Saved');
      expect([
        await api.titles('1'),
        await api.titles('2'),
        (await api.get('/trash')).body,
      ]).to.deep.equal([['Milk'], ['Report'], []]);
    });
  }

  it('pages through a full trash', async () => {
    await api.seed('2', 'Long', 130);
    await api.run(...times(130, (index) => ['task/delete', { tid: `2t${index}` }]));
    const page = await openPage(`${url}/trash`);
    const rows = page.getByRole('list', { name: 'Trash' }).getByRole('listitem');
    const first = await rows.allTextContents();
    await link(page, 'Older items').click();
    await eventually(async () => expect(await rows.count()).to.equal(30));
    expect(new Set([...first, ...(await rows.allTextContents())]).size).to.equal(130);
  });
});
