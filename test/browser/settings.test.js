import { expect } from 'chai';
import { button, openPage, PHONE } from '../support/browser.js';
import { basic, davClient } from '../support/caldav.js';
import { startServer } from '../support/server.js';
import { team } from '../support/team.js';

describe('the settings', () => {
  for (const javaScriptEnabled of [true, false]) {
    it(`show all that a device needs to connect, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, async () => {
      const { url } = await startServer();
      const [{ headers }] = await team(url, 'ana');
      const page = await openPage(`${url}/settings`, {
        ...PHONE,
        javaScriptEnabled,
        extraHTTPHeaders: headers,
      });
      const part = page.getByRole('region', { name: 'Connect a device' });
      await part.getByLabel('Device').fill('Phone');
      await button(page, 'Create a password for it').click();
      await part.getByRole('alert').waitFor();

      const [address, user, password] = await part.locator('code').allTextContents();
      const dav = davClient(url, basic(user, password));
      expect((await dav.propfind(new URL(address).pathname, 0, 'owner')).status).to.equal(207);
      await part.getByText('Android: Tasks.org').click();
      await part.getByText('Your projects appear as lists.').waitFor();
    });
  }
});
