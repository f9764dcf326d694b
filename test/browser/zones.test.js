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
import { spawnServer } from '../support/process.js';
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
        await expectStatus(page, 'Saved');
        await page.close();
      }
      await eventually(async () =>
        expect((await api.get('/me')).body.zone).to.equal('America/Los_Angeles'),
      );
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
