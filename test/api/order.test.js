import { expect } from 'chai';
import { describeOnEngines, startServer } from '../support/server.js';
import { times } from '../support/waiting.js';

describeOnEngines('order', (engine) => {
  let api;
  beforeEach(async () => {
    ({ api } = await startServer(engine));
    await api.seed('1', 'Home', ['A', 'B', 'C', 'D']);
  });
  const insert = (tid, place) => ['task/create', { pid: '1', tid, descr: tid, ...place }];

  async function longestRank() {
    const ranks = [];
    for (let after = ''; after !== '~';) {
      const wants = [{ kind: 'list', pid: '1', show: 'all', after, limit: 2_000 }];
      const [{ tasks, ranges }] = (await api.post('/pull', { epoch: null, cursors: {}, wants }))
        .body.updates;
      ranks.push(...tasks.map(({ rank }) => rank.length));
      after = ranges[0].until;
    }
    return Math.max(...ranks);
  }

  it('keeps a hidden task in place when another is dropped past it', async () => {
    await api.run(['task/complete', { tid: '1t1' }], ['task/move', { tid: '1t0', after: '1t2' }]);
    expect(await api.titles('1')).to.deep.equal(['B', 'C', 'A', 'D']);
  });

  it('adds at the end after a reorder, and writes one row for a move', async () => {
    await api.run(['task/move', { tid: '1t1', before: '1t0' }], insert('9'));
    const { tasks } = (await api.get('/projects/1?view=full')).body;
    expect(tasks.map(({ descr, version }) => descr + version)).to.deep.equal([
      'B2',
      'A1',
      'C1',
      'D1',
      '91',
    ]);
  });

  it('has room between two tasks that were inserted at the same spot', async () => {
    await Promise.all(['2', '3'].map((tid) => api.run(insert(tid, { after: '1t0' }))));
    const [, first, second] = await api.titles('1');
    await api.run(insert('4', { after: first }));
    expect(await api.titles('1')).to.deep.equal(['A', first, '4', second, 'B', 'C', 'D']);
  });

  it('falls back when the neighbour has gone', async () => {
    await api.run(
      ['task/delete', { tid: '1t0' }],
      ['task/purge', { tid: '1t0' }],
      insert('9', { before: '1t0' }),
    );
    expect(await api.titles('1')).to.deep.equal(['B', 'C', 'D', '9']);
  });

  it('keeps ranks short through 1,000 inserts at one spot', async function () {
    this.timeout(90_000);
    const tids = times(1_000, (index) => `2n${index}`);
    await api.run(...tids.map((tid) => insert(tid, { after: '1t0' })));
    expect(await api.titles('1')).to.deep.equal(['A', ...tids.reverse(), 'B', 'C', 'D']);
    expect(await longestRank()).to.be.at.most(24);
  });

  if (engine === 'embedded') {
    it('keeps ranks short through 10,000 appends', async function () {
      this.timeout(90_000);
      const tids = times(10_000, (index) => `2n${index}`);
      await api.run(...tids.map((tid) => insert(tid)));
      expect((await api.titles('1')).slice(4)).to.deep.equal(tids);
      expect(await longestRank()).to.be.at.most(4);
    });
  }
});
