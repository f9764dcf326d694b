import { expect } from 'chai';
import {
  addTask,
  checkbox,
  expectStatus,
  expectStored,
  expectTitles,
  FAILED_REQUEST,
  newProfile,
} from '../support/browser.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

/** Gives a way to send the worker events as the browser would, from a tab of no site. */
async function reachWorker(context, origin) {
  const devTools = await context.newCDPSession(await context.newPage());
  const registered = new Promise((resolve) =>
    devTools.on('ServiceWorker.workerRegistrationUpdated', ({ registrations }) => {
      const found = registrations.find(({ scopeURL }) => scopeURL.startsWith(origin));
      if (found) resolve(found.registrationId);
    }),
  );
  await devTools.send('ServiceWorker.enable');
  const registrationId = await registered;
  return (event, details) =>
    devTools.send(`ServiceWorker.${event}`, { origin, registrationId, ...details });
}

/** Notes what the page asks of the browser, and passes it on. */
function noteRequests() {
  window.requests = [];
  for (const [{ prototype }, name] of [
    [StorageManager, 'persist'],
    [window.SyncManager, 'register'],
  ]) {
    const original = prototype[name];
    prototype[name] = function (...args) {
      window.requests.push([name, ...args].join(' '));
      return original.apply(this, args);
    };
  }
}

describe('the service worker', () => {
  let server, profile, page;
  beforeEach(async () => {
    server = await startServer();
    await server.api.seed('1', 'Home', ['Milk']);
    profile = await newProfile({
      allow: FAILED_REQUEST,
      serviceWorkers: 'allow',
      permissions: ['notifications'],
    });
    page = await profile.open(`${server.url}/projects/1`);
    await expectStored(page, { tasks: 1 });
  });

  const titlesOnServer = async () =>
    (await server.api.get('/tasks')).body.items.map(({ descr }) => descr);

  it('is asked to send, and the browser to keep its storage, once a change is held up', async () => {
    await page.evaluate(noteRequests);
    await addTask(page, 'Eggs');
    await expectStatus(page, 'Saved');
    expect(await page.evaluate(() => window.requests)).to.deep.equal([]);

    await server.stop();
    await addTask(page, 'Flour');
    await eventually(async () =>
      expect(await page.evaluate(() => window.requests)).to.have.members([
        'persist',
        'register outbox',
      ]),
    );
  });

  it('sends what the last tab left waiting, and leaves a refusal for the next tab to show', async () => {
    await server.stop();
    await addTask(page, 'Eggs');
    await checkbox(page, 'Milk').click();
    await addTask(page, 'Flour');
    await expectStatus(page, 'Offline · 3 waiting');
    await page.close();
    await server.start();
    await server.api.delete('/projects/1/1t0');

    const send = await reachWorker(profile.context, server.url);
    await send('dispatchSyncEvent', { tag: 'outbox', lastChance: false });
    await eventually(async () => expect(await titlesOnServer()).to.have.members(['Eggs', 'Flour']));

    page = await profile.open(`${server.url}/projects/1`);
    await page.getByRole('alert').getByText('Milk').first().waitFor();
    await expectTitles(page, ['Eggs', 'Flour']);
    await expectStatus(page, 'Saved');
    await expectStored(page, { commands: 0 });
  });

  it('alerts again for a push that replaces the last one about its task', async () => {
    const [worker] = profile.context.serviceWorkers();
    // A browser without a screen shows no notification, so the request for one is what can be seen.
    await worker.evaluate(() => {
      self.shown = [];
      self.registration.showNotification = async (title, look) => self.shown.push(look);
    });
    const send = await reachWorker(profile.context, server.url);
    const data = JSON.stringify({ title: 'Milk', body: 'Due: Today', path: '/projects/1/1t0' });
    await send('deliverPushMessage', { data });
    await eventually(async () =>
      expect((await worker.evaluate(() => self.shown))[0]).to.include({
        tag: '/projects/1/1t0',
        renotify: true,
      }),
    );
  });
});
