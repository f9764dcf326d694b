import { expect } from 'chai';
import { describeOnEngines, startServer } from '../support/server.js';
import { times } from '../support/waiting.js';

const FIELDS = {
  descr: 'Pay rent tomorrow p1',
  notes: '**Soon**',
  start: '2037-01-29',
  duration: 45,
  due: '2037-01-31',
  dueTime: '17:45',
  dueZone: 'Europe/Berlin',
  repeat: 'FREQ=MONTHLY',
  priority: 'high',
  labels: ['home', '"%_\\'],
};

describeOnEngines('planning through REST', (engine) => {
  let api;
  beforeEach(async () => {
    ({ api } = await startServer(engine));
    await api.seed('1', 'Home', ['Parent']);
    await api.post('/projects/1/sections', { sid: '5', name: 'Soon' });
  });
  const read = async (path) => (await api.get(path)).body;

  it('stores every field, and changes only those that a patch names', async () => {
    const { body } = await api.post('/projects/1', { tid: '2', section: '5', ...FIELDS });
    expect(body).to.deep.include({
      ...FIELDS,
      repeatStart: '2037-01-31',
      repeatFrom: 'due',
      section: '5',
      parent: null,
    });
    expect((await api.put('/projects/1/2', body)).body).to.deep.equal(body);
    const patched = (await api.patch('/projects/1/2', { priority: null })).body;
    expect(patched).to.deep.equal({
      ...body,
      priority: null,
      version: 2,
      updatedAt: patched.updatedAt,
    });
  });

  it('completes one occurrence for each call', async () => {
    await api.post('/projects/1', { tid: '2', ...FIELDS });
    for (const due of ['2037-02-28', '2037-03-31']) {
      expect((await api.patch('/projects/1/2', { completed: true })).body).to.include({
        due,
        completed: false,
      });
    }
  });

  it('saves 20 tasks that arrive at once with the same new labels', async () => {
    const replies = await Promise.all(
      times(20, () => api.post('/projects/1', { descr: 'x', labels: ['a', 'b'] })),
    );
    expect(replies.map(({ body }) => body.labels)).to.deep.equal(times(20, () => ['a', 'b']));
    await api.run(['label/rename', { name: 'a', to: 'c' }]);
    expect((await read('/tasks?label=c')).items).to.have.length(20);
  });

  it('moves a record that is sent back with another pid, with its subtasks and without its section', async () => {
    await api.seed('2', 'Work');
    const { body } = await api.patch('/projects/1/1t0', { section: '5' });
    expect(
      (await api.post('/projects/1', { tid: '2', descr: 'Child', parent: '1t0' })).body.section,
    ).to.equal('5');
    await api.put('/projects/1/1t0', { ...body, pid: '2' });
    const { tasks } = await read('/projects/2?view=full');
    expect(tasks.map(({ section, parent }) => [section, parent])).to.deep.equal([
      [null, null],
      [null, '1t0'],
    ]);
  });

  it('refuses a section or parent of another project, and changes nothing', async () => {
    await api.seed('2', 'Work', ['Report']);
    for (const place of [
      { section: '5' },
      { parent: '1t0' },
      { parent: '2t0' },
      { parent: '77' },
    ]) {
      const { status, body } = await api.patch('/projects/2/2t0', { descr: 'Changed', ...place });
      expect([status, body.errors[0].field]).to.deep.equal([400, Object.keys(place)[0]]);
    }
    expect(await api.titles('2')).to.deep.equal(['Report']);
  });

  it('renames and deletes a section, keeps its tasks, and never reuses its id', async () => {
    await api.patch('/projects/1/1t0', { section: '5' });
    await api.patch('/projects/1/sections/5', { name: 'Later' });
    expect(await read('/projects/1/sections')).to.deep.equal([{ sid: '5', name: 'Later' }]);
    await api.delete('/projects/1/sections/5');
    expect([
      await read('/projects/1/sections'),
      (await read('/projects/1/1t0')).section,
    ]).to.deep.equal([[], null]);
    expect((await api.post('/projects/1/sections', { sid: '5', name: 'Again' })).status).to.equal(
      409,
    );
    await api.run(['section/restore', { pid: '1', sid: '5' }]);
    expect((await read('/projects/1/1t0')).section).to.equal('5');
  });

  it('deletes a label with any characters, and brings it back', async () => {
    await api.patch('/projects/1/1t0', { labels: FIELDS.labels });
    await api.run(['label/delete', { name: FIELDS.labels[1] }]);
    expect((await read('/projects/1/1t0')).labels).to.deep.equal(['home']);
    await api.run(['label/restore', { name: FIELDS.labels[1] }]);
    expect((await read('/projects/1/1t0')).labels).to.deep.equal(FIELDS.labels);
  });

  it('duplicates, orders, colours and archives projects', async () => {
    await api.patch('/projects/1/1t0', { section: '5' });
    await api.run(
      ...times(300, (index) => [
        'task/create',
        { pid: '1', tid: `2n${index}`, descr: 'x', parent: '1t0' },
      ]),
    );
    await api.run(
      ['project/duplicate', { pid: '1', copy: '2' }],
      ['project/move', { pid: '2', before: '1' }],
    );
    await api.patch('/projects/1', { archived: true, color: 'red' });
    expect(await read('/projects?fields=name,color,archived,pending')).to.deep.equal([
      { name: 'Copy of Home', color: 'blue', archived: false, pending: 301 },
      { name: 'Home', color: 'red', archived: true, pending: 301 },
    ]);
    const [[{ sid }], { tasks }] = [
      await read('/projects/2/sections'),
      await read('/projects/2?view=full'),
    ];
    expect(tasks[300]).to.include({ parent: tasks[0].tid, section: sid });
  });

  it('lists a deleted parent once in the trash, and purges its subtasks with it', async () => {
    await api.post('/projects/1', { tid: '2', descr: 'Child', parent: '1t0' });
    await api.delete('/projects/1/1t0');
    expect((await read('/trash')).map(({ title }) => title)).to.deep.equal(['Parent']);
    await api.delete('/trash/tasks/1t0');
    expect([await read('/trash'), await api.titles('1')]).to.deep.equal([[], []]);
  });

  it('makes one Inbox for tasks that arrive at once', async () => {
    const { inbox } = await read('/me');
    expect((await api.get(`/projects/${inbox}`)).status).to.equal(404);
    await Promise.all(times(5, () => api.post(`/projects/${inbox}`, { descr: 'x' })));
    expect(await read(`/projects/${inbox}`)).to.include({ name: 'Inbox', pending: 5 });
  });

  it('gives a time the zone of the user', async () => {
    await Promise.all([
      api.patch('/me', { zone: 'Asia/Tokyo' }),
      api.patch('/me', { theme: 'dark' }),
    ]);
    expect(await read('/me')).to.include({ zone: 'Asia/Tokyo', theme: 'dark' });
    expect(
      (await api.patch('/projects/1/1t0', { due: '2037-01-01', dueTime: '09:00' })).body.dueZone,
    ).to.equal('Asia/Tokyo');
  });
});
