import { expect } from 'chai';
import {
  addTask,
  expectStatus,
  expectStored,
  expectTitles,
  FAILED_REQUEST,
  newProfile,
} from '../support/browser.js';
import { startServer } from '../support/server.js';

/** Lets a test reach the page's connections, and make their writes fail or hang. */
function watchStorage() {
  const { transaction } = IDBDatabase.prototype;
  window.connections = new Set();
  IDBDatabase.prototype.transaction = function (stores, mode, options) {
    window.connections.add(this);
    if (mode === 'readwrite' && window.storageFault === 'full')
      throw new DOMException('The disk is full.', 'QuotaExceededError');
    const begun = transaction.call(this, stores, mode, options);
    const holdUp = () => {
      if (window.storageFault === 'stuck') begun.objectStore('outbox').count().onsuccess = holdUp;
    };
    if (stores === 'outbox' && mode === 'readwrite') holdUp();
    return begun;
  };
}

describe('the storage of a device that is offline', () => {
  let server, profile, page;
  beforeEach(async () => {
    server = await startServer();
    await server.api.seed('1', 'Home', ['Milk']);
    profile = await newProfile({ allow: FAILED_REQUEST, serviceWorkers: 'allow' });
    await profile.context.addInitScript(watchStorage);
    page = await profile.open(`${server.url}/projects/1`);
    await expectStored(page, { tasks: 1 });
    await server.stop();
    await addTask(page, 'Eggs');
    await expectStatus(page, 'Offline · 1 waiting');
  });

  async function expectToOutliveTheTab() {
    await expectStatus(page, 'Offline · 2 waiting');
    await page.close();
    await server.start();
    page = await profile.open(`${server.url}/projects/1`);
    await expectTitles(page, ['Milk', 'Eggs', 'Flour']);
    await expectStatus(page, 'Saved');
  }

  const wouldAskBeforeClosing = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

  it('is opened again when the browser has closed it without a word', async () => {
    await page.evaluate(() => window.connections.forEach((db) => db.close()));
    await addTask(page, 'Flour');
    await expectToOutliveTheTab();
  });

  it('is filled again when the data of the site is cleared', async () => {
    const devTools = await profile.context.newCDPSession(page);
    await devTools.send('Storage.clearDataForOrigin', {
      origin: server.url,
      storageTypes: 'indexeddb',
    });
    await addTask(page, 'Flour');
    await expectStored(page, { tasks: 1, commands: 2 });
    await expectToOutliveTheTab();
  });

  it('gives a task that an earlier release stored the fields that were added since', async () => {
    await expectStored(page, { tasks: 1, commands: 1 });
    await page.evaluate(async () => {
      const [database] = window.connections;
      const transaction = database.transaction('copies', 'readwrite');
      const store = transaction.objectStore('copies');
      // That release stores a project as one value. A packed task lacks most fields, too.
      store.getAll().onsuccess = ({ target: { result } }) => {
        const { copy } = result.find((value) => value.copy);
        const tasks = result.flatMap(({ row }) => row ?? []);
        store.clear();
        store.put({ ...copy, tasks, comments: {} }, [copy.project.members[0].uid, '1']);
      };
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    });
    await page.close();
    await expectTitles(await profile.open(`${server.url}/projects/1`), ['Milk', 'Eggs']);
  });

  for (const fault of ['full', 'stuck']) {
    it(`says that a change is only in the tab while it is ${fault}, and stores it later`, async () => {
      expect(await wouldAskBeforeClosing()).to.equal(false);
      await page.evaluate((name) => (window.storageFault = name), fault);
      await addTask(page, 'Flour');
      expect(await page.getByRole('banner').getByRole('status').textContent()).not.to.match(
        /waiting/,
      );
      await expectStatus(page, 'Offline · 1 not stored');
      await page.getByRole('alert').getByText('Keep this tab open').waitFor();
      expect(await wouldAskBeforeClosing()).to.equal(true);

      await page.evaluate(() => (window.storageFault = null));
      await page.getByRole('alert').waitFor({ state: 'detached' });
      await expectToOutliveTheTab();
    });
  }
});
