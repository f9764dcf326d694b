import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import { request } from '../support/client.js';
import { lateTeam } from '../support/lateTeam.js';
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

describe('Today, sorted by priority,', () => {
  it('counts the overdue tasks only if the page holds all of them', async () => {
    const { api, url } = await startServer();
    await api.seed('1', 'Home');
    const add = (tid, fields) => ['task/create', { pid: '1', tid, descr: 'Dig', ...fields }];
    const count = async () =>
      /Overdue<\/h2><span>(\d*)/.exec((await request(`${url}/today?sort=priority`)).text)[1];
    await api.run(...Array.from({ length: 100 }, (_, i) => add(`1t${i}`, { due: '2020-01-01' })));
    expect(await count()).to.equal('100');
    await api.run(add('2', { start: '2020-01-01', priority: 'urgent' }));
    expect(await count()).to.equal('');
  });
});

describe('the add box of a filtered page', () => {
  it('keeps the page’s own day, unless the filter asks for another', async () => {
    const { ana } = await lateTeam();
    const hours = new Date().getUTCHours() - 12;
    // In this zone it is about noon.
    await ana.api.patch('/me', { zone: `Etc/GMT${hours < 0 ? '' : '+'}${hours}` });
    const today = new Date().toISOString().slice(0, 10);
    const day = (ahead) => addDays(today, ahead);
    const month = '/projects/1?view=calendar';
    const cases = [
      [`${month}&filter=tomorrow+9am`, '', { due: day(1), dueTime: '09:00' }],
      [`${month}&month=2090-05&filter=due+after:+today`, '', { due: '2090-05-01' }],
      [`${month}&filter=start:+tomorrow`, '', { start: day(1) }],
      ['/upcoming?view=week&filter=tomorrow', '', { due: day(1) }],
      ['/upcoming?filter=7+days', '', { due: day(1) }],
      ['/upcoming?filter=in+3+days', '', { due: day(3) }],
      ['/today?filter=overdue', '', { due: today }],
      ['/tasks?due=week&filter=tomorrow', '', { due: day(1) }],
      ['/tasks?filter=start:+tomorrow', 'today', { start: today, due: today }],
      ['/tasks?filter=start:+yesterday', '8pm', { due: today, dueTime: '20:00' }],
    ];
    for (const [index, [path, typed, dates]] of cases.entries()) {
      const page = await ana.oldPage(path);
      await page.submit(['form/quickAdd'], { descr: `Case${index} ${typed}` });
      const [task] = (await ana.api.get(`/tasks?q=Case${index}`)).body.items;
      expect(task, path).to.include({ start: null, due: null, dueTime: null, ...dates });
    }
  });
});
