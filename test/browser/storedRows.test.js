import { expect } from 'chai';
import {
  expectStatus,
  expectStored,
  expectTitles,
  FAILED_REQUEST,
  hydrated,
  link,
  newProfile,
} from '../support/browser.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

function recordWrites() {
  const { put } = IDBObjectStore.prototype;
  window.written = [];
  IDBObjectStore.prototype.put = function (value, key) {
    if (value.row) window.written.push(key.at(-1));
    return put.call(this, value, key);
  };
}

describe('the rows that a device stores', () => {
  let server, profile, page;
  beforeEach(async () => {
    server = await startServer();
    await server.api.seed('1', 'Home', ['Milk', 'Eggs']);
    await server.api.seed('2', 'Work', 450);
    profile = await newProfile({ allow: FAILED_REQUEST, serviceWorkers: 'allow' });
    await profile.context.addInitScript(recordWrites);
    page = await profile.open(`${server.url}/projects/1`);
    await expectStored(page, { tasks: 452 });
  });

  it('are written only where they changed, whichever tab wrote last', async () => {
    await page.evaluate(() => (window.written = []));
    await server.api.run(['comment/create', { tid: '2t7', cid: '1c', body: 'Done?' }]);
    await expectStored(page, { tasks: 452, comments: 1 });
    expect(await page.evaluate(() => window.written)).to.deep.equal(['2t7', '1c']);

    // Only the second tab ever holds this row, so the first must learn from the storage that it is there.
    await page.route('**/pull', (route) => route.abort());
    await server.api.run(['task/create', { pid: '2', tid: '9', descr: 'Brief' }]);
    const second = await profile.open(`${server.url}/projects/1`);
    await expectStored(second, { tasks: 453 });
    expect(await second.evaluate(() => window.written)).to.deep.equal(['9']);
    await second.close();
    await server.api.run(['task/delete', { tid: '9' }], ['task/purge', { tid: '9' }]);
    await page.unroute('**/pull');
    await expectStored(page, { tasks: 452 });
  });

  it('are shown while the server stalls, and what only it knows follows', async () => {
    let release = server.stall();
    await page.reload();
    await expectTitles(page, ['Milk', 'Eggs']);
    await expectStatus(page, 'Offline');
    await link(page, 'Work 450').click();
    await page.getByRole('checkbox', { name: 'Task 3', exact: true }).waitFor();
    release();
    await expectStatus(page, 'Saved');

    await server.api.upload('/imports?filename=list.csv', 'Title\nFlour');
    release = server.stall();
    await page.goto(`${server.url}/import`);
    await hydrated(page);
    release();
    await eventually(async () =>
      expect(await page.locator('main').textContent()).to.include('list.csv'),
    );
  });
});
