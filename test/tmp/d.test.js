import { button, openPage, FAILED_REQUEST } from '../support/browser.js';
import { lateTeam } from '../support/lateTeam.js';
describe('shot', () => { it('shot', async () => {
  const { server, ana, bo, cy } = await lateTeam('sqlite');
  await ana.api.run(['task/edit', { tid: '1t0', notes: 'Ferry' }]);
  const page = await openPage(`${server.url}/projects/1/1t0?edit=notes`, { extraHTTPHeaders: ana.headers, allow: FAILED_REQUEST });
  await page.getByRole('textbox', { name: 'Notes' }).fill('Ferry at 9\nSecret');
  await bo.api.run(['task/edit', { tid: '1t0', notes: 'Ferry at 11' }]);
  await button(page, 'Save notes').click();
  await button(page, 'Keep both').waitFor();
  await bo.api.run(['project/create', { pid: '3', name: 'Club' }], ['member/set', { pid: '3', email: ana.email, role: 'editor' }], ['member/set', { pid: '3', email: cy.email, role: 'editor' }], ['task/move', { tid: '1t0', pid: '3' }]);
  await page.getByText('more people can read it').waitFor();
  await page.screenshot({ path: '/tmp/drafts3/w.png' });
  await page.setViewportSize({ width: 375, height: 700 });
  await page.screenshot({ path: '/tmp/drafts3/n.png' });
}); });
