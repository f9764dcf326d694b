import { button, pane } from '../support/browser.js';
import { describePlanning } from '../support/planning.js';

describePlanning('pushing back', (scene) => {
  it('offers to keep to working days behind a Friday, and counts the subtask that goes along', async () => {
    await scene.api.run(
      ['task/edit', { tid: '1t0', due: '2030-01-11' }],
      ['task/edit', { tid: '1t1', start: '2030-01-08', due: '2030-01-09', blockedBy: ['1t0'] }],
      ['task/create', { pid: '1', tid: '10', parent: '1t1', descr: 'Boil', due: '2030-01-08' }],
    );
    const page = await scene.open('/projects/1/1t0?view=timeline');
    await pane(page).getByRole('checkbox', { name: 'Keep to working days' }).check();
    await button(pane(page), 'Push back 2 waiting tasks').click();
    await scene.saved('/projects/1/1t1', { start: '2030-01-14', due: '2030-01-15' });
    await scene.saved('/projects/1/10', { due: '2030-01-14' });
  });
});
