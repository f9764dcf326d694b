import fs from 'node:fs';
import { expect } from 'chai';
import { describeReleases, expectToHold, without } from '../release/releases.js';
import {
  addBox,
  button,
  expectStatus,
  expectStored,
  link,
  newProfile,
  pane,
} from '../support/browser.js';
import { restClient } from '../support/client.js';
import { clockAt, spawnServer } from '../support/process.js';
import { newDatabase } from '../support/server.js';
import { signInOn } from '../support/team.js';
import { eventually } from '../support/waiting.js';

describeReleases('the browser storage', ({ file, json, features }) => {
  it('has its outbox sent, with the result that the release gave, and its drafts and refused texts shown', async () => {
    const { recordedAt, users } = json('replies');
    const settings = await newDatabase('embedded');
    fs.cpSync(file('data'), settings.DATA_DIR, { recursive: true });
    const { url } = await spawnServer({ ...settings, ...clockAt(recordedAt) });

    const { context } = await newProfile({ serviceWorkers: 'allow' });
    const page = await context.newPage();
    await page.goto(`${url}/healthz`);
    await page.evaluate(fillStorage, json('browser'));
    await page.goto(`${url}/projects/1`);
    await signInOn(page, 'ana');

    const ana = restClient(url, users[0].headers);
    const expected = without(json('afterOutbox'), ['createdAt', 'updatedAt', 'completedAt']);
    await eventually(async () => expectToHold((await ana.get('/tasks')).body.items, expected));
    await expectStatus(page, features ? 'A draft waits' : 'Saved');
    await expectStored(page, { commands: 0 });
    expect((await ana.get('/projects/1/13/comments')).text).to.include('Written offline');
    expect(await addBox(page).inputValue()).to.equal('Half a thought');
    const tray = page.getByRole('region', { name: 'Changes that need you' });
    if (!features) {
      expect(await tray.or(page.getByText('to look at')).count()).to.equal(0);
      return;
    }

    // The one entry is the stored refusal, so nothing of the outbox was refused.
    await button(page, '1 to look at').click();
    await tray.getByText('Not saved: Commented on “Rent a van”').waitFor();
    for (const text of features.refusedTexts) await tray.getByText(text).first().waitFor();
    await tray.getByRole('button', { name: 'Close' }).click();

    expect((await ana.get('/projects/1/13')).body.notes).to.equal('Noted offline');
    await link(page, 'Water the herbs').click();
    expect(await pane(page).getByLabel('Write a comment').inputValue()).to.equal('Half a comment');
  });
});

async function fillStorage({ version, stores, localStorage: items }) {
  Object.assign(localStorage, items);
  const opening = indexedDB.open('lockstep', version);
  opening.onupgradeneeded = () => {
    for (const [name, rows] of Object.entries(stores)) {
      const store = opening.result.createObjectStore(name);
      for (const [key, value] of rows) store.put(value, key);
    }
  };
  await new Promise((resolve) => (opening.onsuccess = resolve));
  opening.result.close();
}
