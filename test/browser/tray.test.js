import { expect } from 'chai';
import {
  button,
  expectStatus,
  FAILED_REQUEST,
  hydrated,
  link,
  newProfile,
  openPage,
  pane,
  PHONE,
} from '../support/browser.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

const BASE = 'Pack the tent\nFerry\nGas';
const tray = (page) => page.getByRole('region', { name: 'Changes that need you' });
const notesBox = (page) => pane(page).getByRole('textbox', { name: 'Notes' });

describe('the tray', () => {
  let server, url, api;
  beforeEach(async () => {
    server = await startServer();
    ({ url, api } = server);
    await api.seed('1', 'Home', ['Plan the trip', 'Stove']);
    await api.patch('/projects/1/1t0', { notes: BASE });
  });
  const expectNotes = (notes) =>
    eventually(async () => expect((await api.get('/projects/1/1t0')).body.notes).to.equal(notes));

  for (const javaScriptEnabled of [true, false])
    it(`names a refused field in plain words, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, async () => {
      const page = await openPage(`${url}/projects/copyProject/1`, {
        javaScriptEnabled,
        allow: FAILED_REQUEST,
      });
      await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Flat');
      await page.getByLabel('Day', { exact: true }).fill('');
      await page.getByLabel('The plan ends on this day').check();
      await button(page, 'Create project').click();
      await tray(page).getByText('The day must be a date that exists').waitFor();
    });

  for (const javaScriptEnabled of [true, false]) {
    it(`shows only the line that clashes, with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, async () => {
      const page = await openPage(`${url}/projects/1/1t0?edit=notes`, {
        javaScriptEnabled,
        allow: FAILED_REQUEST,
      });
      await notesBox(page).fill('Pack the tent\nFerry at 09:30\nGas, two cans');
      await api.patch('/projects/1/1t0', { notes: 'Pack the tent\nFerry at 11:00\nGas\nMap' });
      await button(page, 'Save notes').click();

      const lines = tray(page).getByRole('group', { name: 'Both versions' }).locator('bdi');
      await eventually(async () =>
        expect(await lines.allTextContents()).to.deep.equal([
          'Pack the tent',
          'Ferry at 09:30',
          'Ferry at 11:00',
        ]),
      );
      await button(page, 'Keep both').click();
      await tray(page).waitFor({ state: 'detached' });
      await expectNotes('Pack the tent\nFerry at 09:30\nFerry at 11:00\nGas, two cans\nMap');
    });
  }

  it('is the same in every tab and after a reload, until an entry is settled', async () => {
    const profile = await newProfile({ ...PHONE, allow: FAILED_REQUEST });
    const [other, page] = [
      await profile.open(`${url}/today`),
      await profile.open(`${url}/projects/1/1t0?edit=notes`),
    ];
    const held = new Promise((resolve) => page.route('**/data/v2/commands', resolve, { times: 1 }));
    await notesBox(page).fill('Pack the tent\nFerry at 09:30\nGas');
    await button(page, 'Save notes').click();
    await api.patch('/projects/1/1t0', { notes: 'Pack the tent\nFerry at 11:00\nGas' });
    await (await held).continue();
    await button(other, '1 to look at').waitFor();

    await page.reload();
    await button(page, '1 to look at').click();
    await button(page, 'Close').click();
    await button(page, '1 to look at').waitFor();
    await button(other, '1 to look at').click();
    await button(other, 'Mine').click();
    await button(page, '1 to look at').waitFor({ state: 'detached' });
    await expectNotes('Pack the tent\nFerry at 09:30\nGas');
  });

  it('holds the notes that a closed tab left, of which the status tells', async () => {
    const profile = await newProfile();
    const closed = await profile.open(`${url}/projects/1/1t0?edit=notes`);
    await notesBox(closed).fill(`${BASE}\nMap`);
    await closed.close();

    const page = await profile.open(`${url}/today`);
    await expectStatus(page, 'A draft waits');
    await button(page, 'A draft waits').click();
    await tray(page).getByRole('heading', { name: 'Notes of “Plan the trip”' }).waitFor();
    await button(page, 'Save').click();
    await expectStatus(page, 'Saved');
    await expectNotes(`${BASE}\nMap`);
  });

  it('opens from the status while offline too, if a draft waits', async () => {
    const page = await openPage(`${url}/projects/1/1t1`, { allow: FAILED_REQUEST });
    await page.getByRole('textbox', { name: 'Write a comment' }).fill('Needs a new seal');
    await link(page, 'Plan the trip').click();
    await expectStatus(page, 'A draft waits');
    await server.stop();
    await button(page, 'Offline').click();
    await tray(page).getByText('Needs a new seal').waitFor();
  });

  it('keeps a comment that was being typed when its task was deleted', async () => {
    const page = await openPage(`${url}/projects/1/1t1`);
    await page.getByRole('textbox', { name: 'Write a comment' }).fill('Needs a new seal');
    await api.delete('/projects/1/1t1');
    await link(page, 'Stove').waitFor({ state: 'detached' });
    await button(page, 'A draft waits').click();
    await button(page, 'Restore it and save').click();
    await expectStatus(page, 'Saved');
    expect((await api.get('/projects/1/1t1/comments')).text).to.include('Needs a new seal');
  });

  it('does not keep a copy of a draft that another tab has saved', async () => {
    const profile = await newProfile();
    const page = await profile.open(`${url}/projects/1/1t0?edit=notes`);
    await notesBox(page).fill('An early version');
    const other = await profile.open(`${url}/today`);
    await expectStatus(other, 'A draft waits');
    await notesBox(page).fill('The last version');
    await button(page, 'Save notes').click();
    await expectStatus(other, 'Saved');
    await other.reload();
    await hydrated(other);
    await expectStatus(other, 'Saved');
    await expectNotes('The last version');
  });
});
