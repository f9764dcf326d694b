import { expect } from 'chai';
import { lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';

describeOnEngines('the changes of a project that the user has lost', (engine) => {
  let ana, cy;
  beforeEach(async () => ({ ana, cy } = await lateTeam(engine)));
  const add = (tid) => ['task/create', { pid: '1', tid, descr: tid }];
  const on = (verb, tid, more) => [`task/${verb}`, { tid, ...more }];
  const share = (pid) => ['member/set', { pid, email: cy.email, role: 'viewer' }];
  const unshare = (pid) => ['member/remove', { pid, email: cy.email }];
  const removedAfter = async (cursor) =>
    (await cy.api.post('/changes', { cursor })).body.removed.map(({ id }) => id);

  it('name just the tasks that they had', async () => {
    await ana.api.run(
      ...['1trashed', '1revived', '1away'].map(add),
      on('delete', '1trashed'),
      on('delete', '1revived'),
      on('move', '1away', { pid: '2' }),
      share('1'),
    );
    const { cursor } = (await cy.api.get('/changes')).body;
    await ana.api.run(
      unshare('1'),
      on('move', '2t0', { pid: '1' }),
      ...['1moved', '1purged'].map(add),
      on('move', '1moved', { pid: '2' }),
      ...['1purged', '1t1'].flatMap((tid) => [on('delete', tid), on('purge', tid)]),
      on('restore', '1revived'),
      ...['1', '2'].map((pid) => on('move', '1away', { pid })),
      ...['2', '1'].map((pid) => on('move', '1t2', { pid })),
    );
    const had = ['1', '1t0', '1t1', '1t2'];
    expect(await removedAfter(cursor)).to.have.members(had);
    await ana.api.run(['project/delete', { pid: '1' }], ['project/purge', { pid: '1' }]);
    expect(await removedAfter(cursor)).to.have.members(had);
  });

  it('name a task that they got by way of another project, between two pages', async () => {
    await ana.api.run(share('1'), share('2'));
    const first = (await cy.api.get('/changes')).body;
    await ana.api.run(on('move', '1t0', { pid: '2' }));
    const { tasks, cursor } = (await cy.api.post('/changes?limit=1', { cursor: first.cursor }))
      .body;
    expect(tasks[0]).to.include({ tid: '1t0', pid: '2' });
    await ana.api.run(unshare('2'));
    expect(await removedAfter(cursor)).to.have.members(['2', '2t0', '2t1', '2t2', '1t0']);
  });
});
