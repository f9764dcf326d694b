import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import { request, stateIn } from '../support/client.js';
import { describeOnEngines, startServer } from '../support/server.js';

describeOnEngines('planning ahead through REST', (engine) => {
  let api, url, today;
  beforeEach(async () => {
    ({ api, url } = await startServer(engine));
    const hours = new Date().getUTCHours() - 12;
    // In this zone it is about noon, so that no test runs across midnight.
    await api.patch('/me', { zone: `Etc/GMT${hours < 0 ? '' : '+'}${hours}` });
    today = new Date().toISOString().slice(0, 10);
    await api.seed('1', 'Home', ['Plan', 'Build', 'Ship']);
  });
  const read = async (tid, pid = '1') => (await api.get(`/projects/${pid}/${tid}`)).body;
  const patch = (tid, fields) => api.patch(`/projects/1/${tid}`, fields);

  it('keeps a start before its due date, also in a record that is sent back whole', async () => {
    const { body } = await patch('1t0', { start: '2037-01-05', due: '2037-01-08', duration: 45 });
    expect((await patch('1t0', { ...body, due: '2037-01-02' })).body).to.include({
      start: '2037-01-02',
      duration: 45,
    });
    for (const bad of [{ start: '2037-01-03' }, { duration: 0 }, { duration: 1.5 }])
      expect((await patch('1t0', bad)).body.errors[0].field).to.equal(Object.keys(bad)[0]);
  });

  it('links tasks, refuses a circle, and leaves no link to a task that is gone', async () => {
    expect((await patch('1t1', { blockedBy: ['1t0'] })).body).to.include({ blocked: true });
    await patch('1t2', { blockedBy: ['1t1', '1t0'] });
    expect((await patch('1t0', { blockedBy: ['1t2'] })).status).to.equal(409);

    await api.delete('/projects/1/1t0');
    expect((await patch('1t1', await read('1t1'))).body).to.deep.include({
      blocked: false,
      blockedBy: ['1t0'],
    });
    await api.delete('/trash/tasks/1t0');
    expect((await read('1t2')).blockedBy).to.deep.equal(['1t1']);

    await api.seed('2', 'Work');
    expect((await patch('1t2', { ...(await read('1t2')), pid: '2' })).body).to.deep.include({
      blocked: false,
      blockedBy: [],
    });
  });

  it('shows and counts in Today what has started, and filters by the language', async () => {
    await patch('1t0', { start: today, due: addDays(today, 9), priority: 'urgent' });
    await patch('1t1', { start: addDays(today, -1), due: today, blockedBy: ['1t0'] });
    await patch('1t2', { start: addDays(today, 1) });
    const { text } = await request(`${url}/today`);
    expect(text.match(/(?<=data-task=")\w+/g)).to.deep.equal(['1t1', '1t0']);
    expect(stateIn(text).replica.dueCount.count).to.equal(2);

    const find = async (filter) =>
      (await api.get(`/tasks?${new URLSearchParams({ filter })}`)).body;
    const titles = async (filter) => (await find(filter)).items.map(({ descr }) => descr);
    expect(await titles('#home & (Blocked | P1)')).to.deep.equal(['Plan', 'Build']);
    expect(await titles('deferred & search: shi')).to.deep.equal(['Ship']);
    const refusal = await find('today & & p1');
    expect(refusal).to.deep.nested.include({ status: 400, 'errors[0].position': 9 });
    expect(refusal.detail).to.match(/position 9: expected a term/);
  });

  it('carries the new fields through every export that can hold them', async () => {
    await patch('1t0', { start: '2037-01-05', due: '2037-01-08', dueTime: '09:00', duration: 45 });
    await patch('1t1', { blockedBy: ['1t0', '1t2'] });
    await api.delete('/projects/1/1t2');
    for (const format of ['json', 'csv', 'ics']) {
      const { bytes } = await api.get(`/export?format=${format}&pid=1`);
      const { body } = await api.upload(`/imports?filename=tasks.${format}`, bytes);
      const [plan, build] = (await api.get(`/projects/${body.projects[0].pid}?view=full`)).body
        .tasks;
      expect(plan, format).to.include({ start: '2037-01-05', duration: 45, notes: '' });
      expect(build, format).to.deep.include({ blockedBy: [plan.tid], blocked: true, notes: '' });
    }
  });
});
