import { expect } from 'chai';
import { button, FAILED_REQUEST, newProfile, pane } from '../support/browser.js';
import { lateTeam } from '../support/lateTeam.js';
import { signInOn } from '../support/team.js';

describe('the old address of a moved task', () => {
  let ana, server;
  beforeEach(async () => ({ ana, server } = await lateTeam('embedded')));

  async function open(path, options) {
    const page = await (await newProfile(options)).open(server.url + path);
    await signInOn(page, 'ana');
    await page.waitForURL(server.url + path);
    return page;
  }

  async function comment(page, text) {
    await pane(page).getByLabel('Write a comment').fill(text);
    await button(page, 'Comment').click();
  }

  it('takes a comment without JavaScript, or hands it back if others could now read it', async () => {
    const page = await open('/projects/1/1t0', { javaScriptEnabled: false, allow: FAILED_REQUEST });
    await ana.api.run(['task/move', { tid: '1t0', pid: '2' }]);
    await comment(page, 'For the team');
    await page.waitForURL('**/projects/2/1t0');
    await pane(page).getByText('For the team').waitFor();

    await ana.api.run(['task/move', { tid: '1t0', pid: '1' }]);
    await comment(page, 'For me alone');
    await page.waitForURL('**/projects/1/1t0');
    await page.getByText('other people can read').waitFor();
    expect(await pane(page).getByLabel('Write a comment').inputValue()).to.equal('For me alone');
    expect((await ana.api.get('/projects/1/1t0/comments')).body).to.have.length(1);
  });

  it('leads to the task when the user goes back to it', async () => {
    const page = await open('/projects/1/1t0');
    await page.getByRole('link', { name: 'Trash' }).click();
    await page.waitForURL('**/trash');
    await ana.api.run(['task/move', { tid: '1t0', pid: '2' }]);
    await page.getByRole('link', { name: 'Private 4' }).waitFor();
    await page.goBack();
    await page.waitForURL('**/projects/2/1t0');
    await pane(page).getByRole('checkbox', { name: 'Plan' }).waitFor();
  });
});
