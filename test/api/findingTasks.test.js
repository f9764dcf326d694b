import { expect } from 'chai';
import { describeOnEngines, startServer } from '../support/server.js';

describeOnEngines('finding and adding tasks', (engine) => {
  it('sorts both ways across pages, and narrows by date, parent and section', async () => {
    const { api } = await startServer(engine);
    await api.seed('1', 'Home', ['Step 10', 'Übung', 'step 2']);
    await api.seed('2', 'Work', ['会議']);
    await api.run(
      ['section/create', { pid: '1', sid: '1', name: 'Later' }],
      ['task/move', { tid: '1t2', section: '1' }],
      ['task/move', { tid: '1t1', parent: '1t0' }],
      ['task/edit', { tid: '1t1', due: '2030-01-02', priority: 'low' }],
      ['task/edit', { tid: '2t0', due: '2030-01-01', priority: 'urgent' }],
    );
    async function all(query) {
      const items = [];
      for (let cursor = ''; cursor !== null;) {
        const { body } = await api.get(`/tasks?limit=1&${query}${cursor && `&cursor=${cursor}`}`);
        items.push(...body.items);
        cursor = body.next;
      }
      return items;
    }
    const tids = async (query) => (await all(query)).map(({ tid }) => tid).join(' ');

    for (const [sort, expected] of Object.entries({
      title: '1t2 1t0 1t1 2t0',
      due: '2t0 1t1 1t0 1t2',
      priority: '2t0 1t1 1t0 1t2',
    })) {
      expect(await tids(`sort=${sort}`)).to.equal(expected);
      expect(await tids(`sort=-${sort}`)).to.equal(expected.split(' ').reverse().join(' '));
    }
    for (const sort of ['created', 'updated']) {
      const times = (await all(`sort=-${sort}`)).map((task) => task[`${sort}At`]);
      expect(times).to.have.length(4).and.deep.equal(times.toSorted().reverse());
    }
    const queries = [
      'dueAfter=2030-01-01',
      'parent=1t0',
      'section=1',
      'parent=none&section=none',
      'q=step&sort=title',
    ];
    expect(await Promise.all(queries.map(tids))).to.deep.equal([
      '1t1',
      '1t1',
      '1t2',
      '1t0 2t0',
      '1t2 1t0',
    ]);
    expect((await api.get('/tasks?sort=size')).body.detail).to.include('must be one of due, -due');
  });

  it('reads plain words as quick add does, and finds a task wherever it has moved', async () => {
    const { api } = await startServer(engine);
    await api.seed('1', 'Home');
    const { status, headers, body } = await api.post('/tasks/quick', {
      text: 'Call Bo 2090-05-10 9am #Home @phone p1',
    });
    expect([status, headers.location]).to.deep.equal([201, `/data/v2/projects/1/${body.tid}`]);
    expect(body).to.deep.include({
      descr: 'Call Bo',
      due: '2090-05-10',
      dueTime: '09:00',
      labels: ['phone'],
      priority: 'urgent',
    });

    const { inbox } = (await api.get('/me')).body;
    expect((await api.post('/tasks/quick', { text: 'Milk' })).body.pid).to.equal(inbox);
    expect((await api.post('/tasks/quick', { text: 'Milk', pid: '9' })).status).to.equal(404);
    await api.run(['task/move', { tid: body.tid, pid: inbox }]);
    expect((await api.get(`/tasks/${body.tid}`)).body).to.include({ pid: inbox, descr: 'Call Bo' });
    await api.run(['task/delete', { tid: body.tid }]);
    expect((await api.get(`/tasks/${body.tid}`)).status).to.equal(404);
  });
});
