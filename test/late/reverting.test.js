import { expect } from 'chai';
import fc from 'fast-check';
import { newId } from '../../client/domain/ids.ts';
import { describeOnEngines, startServer } from '../support/server.js';
import { team } from '../support/team.js';
import { eventually, times } from '../support/waiting.js';

const STEPS = [
  ({ pid, tid, n }) => [
    'task/create',
    { pid, tid: newId(), descr: 'New', parent: n % 2 ? tid : null },
  ],
  ({ tid, n }) => ['task/edit', { tid, descr: `Edit ${n}`, notes: `Note ${n}`, priority: 'low' }],
  ({ tid, n }) => [
    'task/edit',
    { tid, due: n % 4 ? `2090-05-1${n % 10}` : null, repeat: n % 2 ? 'FREQ=DAILY' : null },
  ],
  ({ tid, n }) => ['task/label', { tid, [n % 3 ? 'add' : 'remove']: `l${n % 2}` }],
  ({ tid, other }) => ['task/block', { tid, add: other }],
  ({ tid, other }) => ['task/move', { tid, parent: other }],
  ({ tid, other }) => ['task/move', { tid, before: other }],
  ({ tid, pid }) => ['task/move', { tid, pid }],
  ({ tid, pid }) => ['task/move', { tid, pid, section: pid }],
  ({ tid }) => ['task/duplicate', { tid, copy: newId() }],
  ({ tid }) => ['comment/create', { tid, cid: newId(), body: 'Hello' }],
  ...['complete', 'complete', 'reopen', 'delete', 'restore'].map((verb) => ({ tid }) => [
    `task/${verb}`,
    { tid },
  ]),
  ...['delete', 'restore', 'move'].map((verb) => ({ pid }) => [
    `section/${verb}`,
    { pid, sid: pid },
  ]),
  ({ pid, n }) => ['section/rename', { pid, sid: pid, name: `Name ${n}` }],
  ({ pid }) => ['section/create', { pid, sid: newId(), name: 'More' }],
  ({ pid, n }) => ['project/edit', { pid, name: `Name ${n}`, descr: String(n) }],
  ({ pid, n }) => ['project/archive', { pid, archived: n % 2 === 0 }],
  ({ pid }) => ['project/duplicate', { pid, copy: newId() }],
  ({ pid, n }) => [n % 3 ? 'project/restore' : 'project/delete', { pid }],
  ({ pid, email, n }) =>
    n % 3
      ? ['member/set', { pid, email, role: n % 2 ? 'viewer' : 'editor' }]
      : ['member/remove', { pid, email }],
];

describeOnEngines('taking changes back', (engine) => {
  let ana, bo, script, via;
  const since = '2000-01-01T00:00:00Z';
  beforeEach(async () => {
    [ana, bo] = await team((await startServer(engine)).url, 'ana', 'bo');
    script = (await ana.token()).api;
    via = (await ana.api.get('/me/account')).body.credentials.find(
      ({ kind }) => kind === 'token',
    ).id;
    await ana.api.seed('1', 'Home', ['Milk', 'Eggs']);
    await ana.api.run(['member/set', { pid: '1', email: bo.email, role: 'editor' }]);
  });
  const history = async () => (await ana.api.get('/projects/1/history')).body.items;
  const revert = async ({ api }, { id }) => (await api.post('/history/revert', { id })).status;
  const task = async (tid) => (await ana.api.get(`/tasks/${tid}`)).body;

  it('reverts one entry, but never over a later change, even one that left the value as it was', async () => {
    await script.patch('/projects/1/1t0', { notes: 'First', labels: ['a'] });
    const [first] = await history();
    expect(first.via).to.deep.equal({ id: via, name: 'Test' });
    await bo.api.run(
      ['task/edit', { tid: '1t0', notes: 'Second' }],
      ['task/edit', { tid: '1t0', notes: 'First' }],
      ['task/label', { tid: '1t0', add: 'b' }],
    );
    expect(await revert(ana, first)).to.equal(409);
    expect(await task('1t0')).to.deep.include({ notes: 'First', labels: ['a', 'b'] });

    const [, third, second] = await history();
    expect([
      await revert(bo, third),
      await revert(bo, second),
      await revert(bo, first),
      await revert(bo, first),
    ]).to.deep.equal([200, 200, 200, 409]);
    expect(await task('1t0')).to.deep.include({ notes: '', labels: ['b'] });
    expect((await history()).find(({ id }) => id === first.id).reverted).to.equal(true);
    expect(await revert(ana, (await history())[1])).to.equal(200);
    expect((await task('1t0')).notes).to.equal('First');
  });

  it('previews and reverts what a revoked token did, and leaves what others have touched', async () => {
    await script.run(['task/edit', { tid: '1t0', priority: 'low' }]);
    const later = new Date(Date.parse((await history())[0].at) + 1).toISOString();
    await eventually(() => expect(new Date().toISOString() > later).to.equal(true));
    await script.run(
      ['task/edit', { tid: '1t0', descr: 'Wrong' }],
      ['task/edit', { tid: '1t1', descr: 'Wrong too' }],
      ...['1a', '1b', '1c'].map((tid) => ['task/create', { pid: '1', tid, descr: tid }]),
    );
    await bo.api.run(
      ['task/edit', { tid: '1t1', descr: 'By Bo' }],
      ['task/edit', { tid: '1a', due: '2090-01-01' }],
      ['task/create', { pid: '1', tid: '1d', parent: '1b', descr: '1d' }],
    );
    expect((await bo.api.post(`/sources/${via}/revert`, { since })).body.total).to.equal(0);
    expect(
      (await (await ana.token()).api.post(`/sources/${via}/revert`, { since })).status,
    ).to.equal(403);

    const { items, until } = (await ana.api.get(`/sources/${via}/revert?since=${later}`)).body;
    expect(items.map(({ refusal }) => refusal === null)).to.deep.equal([
      true,
      false,
      false,
      false,
      true,
    ]);
    await script.run(['task/create', { pid: '1', tid: '1e', descr: 'After the preview' }]);
    await ana.post('revoke', { id: via });
    expect((await ana.api.get('/sources')).body[0]).to.include({ id: via, name: 'Test' });
    expect((await ana.api.post(`/sources/${via}/revert`, { since: later, until })).body).to.include(
      { total: 5, reverted: 2 },
    );
    expect(await ana.api.titles('1')).to.have.members([
      'Milk',
      'By Bo',
      '1a',
      '1b',
      '1d',
      'After the preview',
    ]);
    expect((await task('1t0')).priority).to.equal('low');
  });

  it('leaves an added task that another has since made a task wait for', async () => {
    await script.run(['task/create', { pid: '1', tid: '9signs', descr: 'Print signs' }]);
    await bo.api.run(['task/block', { tid: '1t0', add: '9signs' }]);
    const { items } = (await ana.api.post(`/sources/${via}/revert`, { since })).body;
    expect(items.map(({ refusal }) => refusal).join()).to.include('“Milk” now waits for it.');
    expect((await task('1t0')).blockedBy).to.deep.equal(['9signs']);
  });

  it("counts a token's revert of someone else's change among its own changes", async () => {
    await bo.api.run(['task/edit', { tid: '1t0', descr: 'By Bo' }]);
    expect(await revert({ api: script }, (await history())[0])).to.equal(200);
    await ana.api.post(`/sources/${via}/revert`, { since });
    expect((await task('1t0')).descr).to.equal('By Bo');
  });

  it('puts everything back after any run of commands', async () => {
    const picks = fc.array(fc.noBias(fc.nat(999)), { minLength: 5, maxLength: 5 });
    for (const run of fc.sample(fc.array(picks, { minLength: 25, maxLength: 25 }), {
      seed: 5,
      numRuns: 4,
    })) {
      const pids = times(2, newId);
      for (const pid of pids) {
        await ana.api.seed(pid, 'List', 3);
        await ana.api.run(
          ...[pid, newId()].map((sid) => ['section/create', { pid, sid, name: sid }]),
        );
      }
      const state = async () => {
        const paths = pids.flatMap((pid) =>
          ['?view=full', '/sections', '/members', `/${pid}t0/comments`].map(
            (end) => `/projects/${pid}${end}`,
          ),
        );
        const replies = await Promise.all(
          ['/projects?fields=pid', ...paths].map((path) => ana.api.get(path)),
        );
        return replies.map(({ text }) =>
          JSON.parse(text, (name, value) =>
            /^(version|updatedAt)$/.test(name) ? undefined : value,
          ),
        );
      };
      const before = await state();
      const tidAt = (n) => `${pids[n % 2]}t${Math.floor(n / 2) % 3}`;
      const commands = run.map(([kind, first, second, where, n]) => {
        const [type, args] = STEPS[kind % STEPS.length]({
          pid: pids[where % 2],
          tid: tidAt(first),
          other: tidAt(second),
          email: bo.email,
          n,
        });
        return { id: newId(), type, args };
      });
      await script.post('/commands', { commands });
      expect((await ana.api.post(`/sources/${via}/revert`, { since })).body.items).to.deep.equal(
        [],
      );
      expect(await state()).to.deep.equal(before);
    }
  });
});
