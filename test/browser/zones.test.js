import { expect } from 'chai';
import {
  addBox,
  button,
  expectStatus,
  expectTitles,
  hydrated,
  newProfile,
  openPage,
} from '../support/browser.js';
import { temporaryFolder } from '../support/files.js';
import { clockAt, spawnServer } from '../support/process.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

describe('time zones', () => {
  it('hydrate with no mismatch when the server is in another, which the first browser then sets', async () => {
    const { url, api } = await spawnServer(
      { DATA_DIR: temporaryFolder(), TZ: 'Pacific/Auckland' },
      { args: ['--demo'] },
    );
    const [{ pid, tid }] = (await api.get('/tasks?q=billing+finish')).body.items;
    expect((await api.get('/me')).body.zone).to.equal('Pacific/Auckland');

    for (const timezoneId of ['America/Los_Angeles', 'Asia/Tokyo']) {
      const { open } = await newProfile({ timezoneId, locale: 'de-DE' });
      const views = ['board', 'calendar', 'overview'].map(
        (view) => `/projects/${pid}?view=${view}`,
      );
      for (const path of [
        '/today',
        `/projects/${pid}/${tid}`,
        '/upcoming',
        '/settings',
        '/search?q=the',
        ...views,
      ]) {
        const page = await open(url + path);
        await eventually(async () =>
          expect((await api.get('/me')).body.zone).to.equal('America/Los_Angeles'),
        );
        await expectStatus(page, 'Saved');
        await page.close();
      }
    }
  });

  it('keep a task that is added at 21:00 in New York in Today, and not overdue until midnight there', async () => {
    const { url, api } = await startServer();
    const { context } = await newProfile({ timezoneId: 'America/New_York' });
    await context.clock.install({ time: new Date('2037-05-11T01:00:00Z') });
    const page = await context.newPage();
    await page.goto(`${url}/today`);
    await hydrated(page);
    await page.getByText('Sunday 10 May').waitFor();
    await addBox(page).fill('Call today');
    await addBox(page).press('Enter');
    await expectTitles(page, ['Call']);
    await eventually(async () =>
      expect((await api.get('/tasks')).body.items[0].due).to.equal('2037-05-10'),
    );

    await context.clock.fastForward('02:55:00');
    expect(await button(page, 'Reschedule to today').count()).to.equal(0);
    await context.clock.fastForward('10:00');
    await button(page, 'Reschedule to today').waitFor();
  });

  it('fire a reminder at the right hour in a zone whose rules are newer than Node 20', async () => {
    // British Columbia has kept UTC-7 all year since 2026. By older rules, this is 08:30 there.
    const env = { DATA_DIR: temporaryFolder(), ...clockAt('2026-12-23T16:30:00Z') };
    const first = await spawnServer(env);
    await first.api.seed('1', 'Home', ['Past', 'Ahead']);
    for (const [tid, dueTime] of Object.entries({ '1t0': '09:00', '1t1': '10:00' })) {
      await first.api.run(
        ['task/edit', { tid, due: '2026-12-23', dueTime, dueZone: 'America/Vancouver' }],
        ['reminder/set', { tid, minutes: 0 }],
      );
    }
    first.child.kill();
    await first.ended;

    const { api } = await spawnServer(env);
    await eventually(async () => {
      const { items } = (await api.get('/notifications')).body;
      expect(items.map(({ tid }) => tid)).to.deep.equal(['1t0']);
    });
  });

  describe('on whose rules the browser and the server', () => {
    let url;
    beforeEach(async () => {
      const server = await startServer();
      ({ url } = server);
      await server.api.seed('1', 'Home', ['Call']);
      await server.api.patch('/me', { zone: 'Europe/Berlin' });
      const due = { due: '2037-01-10', dueTime: '09:00', dueZone: 'Asia/Tokyo' };
      await server.api.patch('/projects/1/1t0', due);
    });

    /** Opens the project, and marks the due date as the server rendered it. */
    async function open(prepare = () => {}) {
      const { context } = await newProfile();
      await context.addInitScript(prepare);
      await context.addInitScript(() =>
        document.addEventListener('readystatechange', () => {
          window.rendered ??= document.querySelector('time');
        }),
      );
      const page = await context.newPage();
      await page.goto(`${url}/projects/1`);
      await hydrated(page);
      const isKept = await page.evaluate(() => window.rendered.isConnected);
      return { isKept, due: await page.locator('time').textContent() };
    }

    it('agree keep the markup', async () => {
      const { isKept, due } = await open();
      expect(due).to.include('01:00');
      expect(isKept).to.equal(true);
    });

    it("differ show the browser's time, with no hydration error", async () => {
      const { isKept, due } = await open(() => {
        // This browser believes that Tokyo has moved its clocks by two hours.
        const { DateTimeFormat } = Intl;
        Intl.DateTimeFormat = function (locale, options) {
          const isMoved = options?.timeZone === 'Asia/Tokyo';
          const timeZone = isMoved ? 'Asia/Bangkok' : options?.timeZone;
          return new DateTimeFormat(locale, { ...options, timeZone });
        };
      });
      expect(due).to.include('03:00');
      expect(isKept).to.equal(false);
    });
  });

  it('show a date without a time as the same day in each', async () => {
    const { url, api } = await startServer();
    await api.seed('1', 'Home', ['Milk']);
    await api.patch('/projects/1/1t0', { due: '2037-05-10' });
    for (const zone of ['America/Los_Angeles', 'Pacific/Auckland']) {
      await api.patch('/me', { zone });
      const page = await openPage(`${url}/projects/1`, { timezoneId: zone });
      expect(await page.locator('time').textContent()).to.equal('10 May 2037');
    }
  });
});
