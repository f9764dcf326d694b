import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import { request } from '../support/client.js';
import { startServer } from '../support/server.js';

describe('“Overdue” in the menu', () => {
  it('shows the same tasks as the term, also after a task’s hour today', async () => {
    const { api, url } = await startServer();
    const hours = new Date().getUTCHours() - 12;
    // In this zone it is about noon.
    await api.patch('/me', { zone: `Etc/GMT${hours < 0 ? '' : '+'}${hours}` });
    const today = new Date().toISOString().slice(0, 10);
    const due = addDays(today, -1);
    await api.seed('1', 'Home', ['Yesterday', 'Morning', 'Evening', 'All day', 'Done']);
    await api.run(
      ['task/edit', { tid: '1t0', due }],
      ['task/edit', { tid: '1t1', due: today, dueTime: '08:00' }],
      ['task/edit', { tid: '1t2', due: today, dueTime: '20:00' }],
      ['task/edit', { tid: '1t3', due: today }],
      ['task/edit', { tid: '1t4', due }],
      ['task/complete', { tid: '1t4' }],
    );
    for (const page of ['/tasks', '/projects/1']) {
      for (const option of ['due', 'filter']) {
        const { text } = await request(`${url}${page}?show=all&${option}=overdue`);
        expect(text.match(/(?<=data-task=")\w+/g), option).to.deep.equal(['1t0', '1t1']);
      }
    }
  });
});
