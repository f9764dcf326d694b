import { expect } from 'chai';
import { button, FAILED_REQUEST, hydrated, openPage } from '../support/browser.js';
import { signInOn } from '../support/team.js';
import { startTeam } from '../support/teamServer.js';

describe('a tab that cannot reach the server', () => {
  const ways = {
    async 'signs out'(page) {
      await button(page, 'Sign out').click();
    },
    async 'is replaced by another'(page, url) {
      await page.context().clearCookies();
      await page.goto(`${url}/login`);
      await signInOn(page, 'bo');
    },
  };

  for (const [way, changeUser] of Object.entries(ways)) {
    it(`shows nothing more of its user, who ${way} in a second tab`, async () => {
      const [{ url }, ana] = await startTeam('embedded', 'ana', 'bo');
      await ana.api.seed('1', 'Secret plans', ['Secret task']);
      const first = await openPage(`${url}/projects/1`, { allow: FAILED_REQUEST });
      await signInOn(first, 'ana');
      await first.waitForURL(`${url}/projects/1`);
      await hydrated(first);
      // As a hidden tab, it has no stream. An answer of 204 keeps it from leaving the page.
      await first.route('**/data/**', (route) => route.abort());
      await first.reload();
      await hydrated(first);
      await first.getByRole('status').getByText('Offline').waitFor();
      await first.route('**/login*', (route) => route.fulfill({ status: 204 }));
      const leaving = first.waitForRequest(/login\?next=/);

      const second = await first.context().newPage();
      await second.goto(`${url}/settings`);
      await hydrated(second);
      await changeUser(second, url);
      await leaving;
      const shown = await first.evaluate(() => document.title + document.documentElement.innerText);
      expect(shown).to.include('You have signed out').and.not.include('Secret');
    });
  }
});
