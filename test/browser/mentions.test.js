import { expect } from 'chai';
import { button, openPage, pane } from '../support/browser.js';
import { lateTeam } from '../support/lateTeam.js';
import { signInOn } from '../support/team.js';
import { eventually } from '../support/waiting.js';

describe('mentioning one of two members named Sam', () => {
  it('shows which is which, warns of the bare name, and notifies the chosen one', async () => {
    const { server, ana, bo, cy } = await lateTeam('embedded');
    await ana.api.run(['member/set', { pid: '1', email: cy.email, role: 'viewer' }]);
    for (const { post, email } of [bo, cy]) await post('editDetails', { name: 'Sam', email });
    const page = await openPage(`${server.url}/projects/1/1t0`);
    await signInOn(page, 'ana');
    await page.locator('html[data-hydrated] [data-pane]').waitFor();

    await pane(page).getByLabel('Write a comment').pressSequentially('@Sam ');
    await pane(page).getByText('“@Sam” fits more than one member').waitFor();
    await page.keyboard.press('Backspace');
    await button(page, `Sam ${cy.email}`).click();
    await button(page, 'Comment').click();

    await pane(page).locator('mark', { hasText: cy.email }).waitFor();
    const news = async ({ api }) => (await api.get('/notifications')).text;
    await eventually(async () => expect(await news(cy)).to.include('mentioned you'));
    expect(await news(bo)).not.to.include('mentioned you');
  });
});
