import { expect } from 'chai';
import { button, link, openPage } from '../support/browser.js';
import { restClient } from '../support/client.js';
import { httpReceiver } from '../support/receivers.js';
import { newDatabase, startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

for (const javaScriptEnabled of [true, false]) {
  describe(`working beside other programs, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    it('adds a webhook, tests it, and sends a failed delivery again', async () => {
      const receiver = await httpReceiver({ '/hook': [503, { 'Retry-After': '600' }] });
      const { url, api } = await startServer('embedded', {
        ...(await newDatabase('embedded')),
        WEBHOOK_HOSTS: receiver.host,
      });
      await api.seed('1', 'Home');
      const page = await openPage(`${url}/projects/1`, { javaScriptEnabled });
      await button(page, 'Project actions').click();
      await page.getByText('Webhooks').click();
      await page.getByLabel('Address').fill(`${receiver.url}/hook`);
      await page.getByLabel('task.updated').uncheck();
      await button(page, 'Add webhook').click();
      expect(await page.locator('code').textContent()).to.match(/^whsec_/);
      expect((await api.get('/projects/1/webhooks')).body[0].events).to.have.length(6);

      const shown = (text) =>
        eventually(async () => {
          if (!javaScriptEnabled) await page.goto(page.url());
          expect(
            await page.getByRole('list', { name: 'Recent deliveries' }).textContent(),
          ).to.include(text);
        });
      await button(page, 'Send a test').click();
      await page.getByText('A test is on its way.').waitFor();
      await shown('503 Service Unavailable');
      receiver.answers['/hook'] = 200;
      await button(page, 'Send again').click();
      await page.getByText('It is on its way again.').waitFor();
      await shown('Delivered');
    });

    it('takes back one change of a script, and then all the rest', async () => {
      const { url, api } = await startServer();
      await restClient(url, { 'Sec-Fetch-Site': 'same-origin' }).seed('1', 'Home', [
        'Milk',
        'Eggs',
      ]);
      await api.run(
        ['task/delete', { tid: '1t1' }],
        ['task/create', { pid: '1', tid: '2', descr: 'Spam' }],
        ['task/edit', { tid: '1t0', descr: 'Wrong' }],
      );
      const page = await openPage(`${url}/projects/history/1`, { javaScriptEnabled });
      const entry = page
        .getByRole('listitem')
        .filter({ hasText: 'renamed “Milk” to “Wrong” · via the API' });
      await entry.getByRole('button', { name: 'Take back' }).click();
      await entry.getByText('taken back').waitFor();
      expect(await api.titles('1')).to.deep.equal(['Milk', 'Spam']);

      await page.goto(`${url}/settings`);
      await link(page, 'Take changes back').click();
      await page.getByLabel('Since').fill('2020-01-01T00:00');
      await button(page, 'Show what would happen').click();
      await page.waitForURL(/since=2020/);
      await button(page, 'Take back 2 changes').click();
      await page.getByText('Took back 2 changes.').waitFor();
      expect(await api.titles('1')).to.deep.equal(['Milk', 'Eggs']);
    });
  });
}
