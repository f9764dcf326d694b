// What a browser keeps of a release: the replica, an outbox, drafts and refused changes.

import {
  addBox,
  addTask,
  button,
  checkbox,
  expectStatus,
  expectStored,
  link,
  pane,
} from '../../support/browser.js';

const commentBox = (page) => pane(page).getByLabel('Write a comment');

/** Writes on a task that a colleague deletes meanwhile, and returns the texts that are refused. */
export async function getRefused(page, colleague) {
  const text = 'A small one will do';
  await expectStored(page, { comments: 2 });
  await link(page, 'Rent a van').click();
  await commentBox(page).fill(text);
  await page.context().setOffline(true);
  await button(page, 'Comment').click();
  await expectStored(page, { commands: 1 });
  await page.keyboard.press('Escape');
  await colleague.api.run(['task/delete', { tid: '18' }]);
  await page.context().setOffline(false);
  await page.getByText('Not saved').waitFor();
  await expectStatus(page, 'Saved');
  return [text];
}

export async function fillOutbox(page) {
  await addTask(page, 'Added offline');
  await checkbox(page, 'Sweep up').click();
  await checkbox(page, 'Paint the ceiling').click();
  await link(page, 'Moved later').focus();
  await page.keyboard.press('Alt+ArrowUp');
  await link(page, 'Water the herbs').click();
  await pane(page).getByRole('textbox', { name: 'Notes' }).fill('Noted offline');
  await page.keyboard.press('Control+Enter');
  await commentBox(page).fill('Written offline');
  await page.keyboard.press('Control+Enter');
  await expectStored(page, { commands: 6 });
  await commentBox(page).fill('Half a comment');
  await addBox(page).fill('Half a thought');
}

/** Runs in the page. */
export async function readStorage() {
  const done = (request) =>
    new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const db = await done(indexedDB.open('lockstep'));
  const stores = {};
  for (const name of db.objectStoreNames) {
    const store = db.transaction(name).objectStore(name);
    const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
    stores[name] = keys.map((key, index) => [key, values[index]]);
  }
  db.close();
  return { version: db.version, stores, localStorage: { ...localStorage } };
}
