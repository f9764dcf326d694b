import { expect } from 'chai';
import { URI } from 'otpauth';
import { button, openPage, PHONE } from '../support/browser.js';
import { basic, davClient } from '../support/caldav.js';
import { startServer } from '../support/server.js';
import { PASSWORD, signInOn, team } from '../support/team.js';

describe('the settings', () => {
  for (const javaScriptEnabled of [true, false]) {
    it(`set up a second factor, which sign-in then asks for, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, async () => {
      const { url } = await startServer();
      await team(url, 'ana');
      const page = await openPage(`${url}/settings`, { javaScriptEnabled });
      await signInOn(page, 'ana');
      const part = page.getByRole('region', { name: 'Second factor' });
      await part.getByLabel('Current password').fill(PASSWORD);
      await button(page, 'Set up a second factor').click();
      await part.getByRole('img', { name: 'QR code' }).waitFor();
      const app = URI.parse(await part.getByRole('link').getAttribute('href'));
      await part.getByLabel('Code', { exact: true }).fill(app.generate());
      await button(page, 'Turn it on').click();
      await part.getByText('10 recovery codes left').waitFor();
      const [recoveryCode] = (await part.locator('code').textContent()).split('\n');

      const other = await openPage(`${url}/upcoming`, { javaScriptEnabled });
      await signInOn(other, 'ana');
      await other.getByLabel('Code').fill(recoveryCode);
      await button(other, 'Sign in').click();
      await other.waitForURL(`${url}/upcoming`);
    });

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
