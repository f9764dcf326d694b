import { expect } from 'chai';
import { commandsAdopted } from '../../client/store/changes/outbox.ts';
import { expectNotices, lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';

describeOnEngines('what taking back leaves alone', (engine) => {
  let ana, bo, cy;
  beforeEach(async () => ({ ana, bo, cy } = await lateTeam(engine)));
  const edit = (tid, fields) => ['task/edit', { tid, ...fields }];
  const share = (pid, { email }, role) => ['member/set', { pid, email, role }];
  const sees = async (person, tid) => (await person.api.get(`/tasks/${tid}`)).status === 200;
  const latest = async (pid) => (await ana.api.get(`/projects/${pid}/history`)).body.items[0];
  async function revert({ id }, status = 200) {
    const reply = await ana.api.post('/history/revert', { id });
    expect(reply.status, reply.text).to.equal(status);
  }

  it('deletes no task that a command has changed only in its marks', async () => {
    await ana.api.run(
      edit('1t0', { assignee: bo.uid }),
      ['member/remove', { pid: '1', uid: bo.uid }],
      edit('1t0', { assignee: ana.uid }),
      share('1', bo, 'editor'),
    );
    await revert(await latest('1'));
    expect(await sees(ana, '1t0')).to.equal(true);
    expect(await sees(bo, '1t1')).to.equal(false);

    await ana.api.run(
      edit('2t0', { labels: ['a'] }),
      ['label/delete', { name: 'a' }],
      edit('2t0', { labels: ['a'] }),
      ['label/restore', { name: 'a' }],
    );
    await revert(await latest('2'));
    expect(await sees(ana, '2t0')).to.equal(true);
  });

  it('pulls no start along that another revert has given back', async () => {
    await ana.api.run(
      edit('1t0', { start: '2031-01-15', due: '2031-01-20' }),
      edit('1t0', { start: null }),
    );
    const removal = await latest('1');
    await ana.api.run(edit('1t0', { due: '2031-01-10' }), edit('1t0', { due: '2031-01-20' }));
    const postponement = await latest('1');
    await revert(removal);
    await revert(postponement, 409);
    expect((await ana.api.get('/tasks/1t0')).body.start).to.equal('2031-01-15');
  });

  it('restores no task for a viewer who has joined since, though for an editor', async () => {
    const device = await ana.device();
    device.does('task/delete', { tid: '1t0' });
    await device.sync();
    const deletion = await latest('1');
    await ana.api.run(share('1', cy, 'viewer'));
    device.undo();
    await expectNotices(device, /shared with someone else/);
    await revert(deletion, 409);
    expect(await sees(cy, '1t0')).to.equal(false);

    await ana.api.run(share('1', cy, 'editor'));
    await revert(deletion);
    expect(await sees(cy, '1t0')).to.equal(true);
  });

  it('counts a member whom a revert has let back in as new, unless they were there', async () => {
    await ana.api.run(['task/move', { tid: '1t0', pid: '2' }]);
    const whileThere = await latest('2');
    await ana.api.run(['member/remove', { pid: '1', uid: bo.uid }]);
    const removal = await latest('1');
    await ana.api.run(
      ['task/create', { tid: '1new', pid: '1', descr: 'Secret' }],
      ['task/move', { tid: '1new', pid: '2' }],
    );
    const whileAway = await latest('2');
    await revert(removal);
    await revert(whileAway, 409);
    await revert(whileThere);
    expect([await sees(bo, '1t0'), await sees(bo, '1new')]).to.deep.equal([true, false]);
  });

  it('shows nothing to a member whom this tab added, and could not remove again', async () => {
    await ana.api.run(['comment/create', { tid: '1t2', cid: '1c', body: 'Secret' }]);
    const device = await ana.device();
    device.does('comment/delete', { tid: '1t2', cid: '1c' });
    device.does('task/move', { tid: '1t0', pid: '2' });
    device.does(...share('1', cy, 'editor'));
    await device.sync();
    await cy.api.run(edit('1t1', { assignee: cy.uid }));
    for (let count = 0; count < 3; count++) device.undo();
    const notices = await device.sync();
    expect((await cy.device()).task('1t2').comments).to.equal(0);
    expect(await sees(cy, '1t0')).to.equal(false);
    expect(notices.join()).to.match(/shared with someone else/);
  });

  it('shows nothing to a new member by an undo, a redo and an undo that are sent together', async () => {
    const device = await ana.device();
    device.does('task/move', { tid: '1t0', pid: '2' });
    await device.sync();
    await ana.api.run(share('1', cy, 'editor'));
    await device.sync();
    device.undo();
    device.redo();
    device.undo();
    expect((await device.sync()).join()).to.match(/shared with someone else/);
    expect(await sees(cy, '1t0')).to.equal(false);
  });

  for (const [how, before, since] of [
    ['moved in', [], ['task/move', { tid: '1t1', parent: '1t0' }]],
    [
      'restored',
      [
        ['task/move', { tid: '1t1', parent: '1t0' }],
        ['task/delete', { tid: '1t1' }],
      ],
      ['task/restore', { tid: '1t1' }],
    ],
  ])
    it(`shifts no date of a subtask that was ${how} after its repeating parent was ticked`, async () => {
      await ana.api.run(
        edit('1t0', { due: '2090-01-02', repeat: 'FREQ=WEEKLY' }),
        edit('1t2', { due: '2090-01-05' }),
        ['task/move', { tid: '1t2', parent: '1t1' }],
        ...before,
      );
      const device = await ana.device();
      device.does('task/complete', { tid: '1t0' });
      await device.sync();
      const tick = await latest('1');
      await bo.api.run(since);
      device.undo();
      await expectNotices(device, /gained subtasks/);
      await revert(tick, 409);
      expect(device.task('1t2').due).to.equal('2090-01-05');

      await bo.api.run(edit('1t2', { due: null }));
      await revert(tick);
    });

  it('keeps a reminder that another device has changed since', async () => {
    const device = await ana.device();
    device.does('reminder/set', { tid: '1t0', minutes: 10 });
    await device.sync();
    await ana.api.run(['reminder/set', { tid: '1t0', minutes: 60 }]);
    device.undo();
    await expectNotices(device, /changed elsewhere/);
    expect(device.task('1t0').reminder).to.equal(60);
  });

  it('keeps a saved filter and a folder that another device has edited since', async () => {
    const device = await ana.device();
    device.does('folder/create', { fid: '1d', name: 'Folder' });
    device.does('filter/create', { fid: '1f', name: 'Filter', path: '/today' });
    device.does('filter/edit', { fid: '1f', path: '/upcoming' });
    await device.sync();
    await ana.api.run(
      ['folder/rename', { fid: '1d', name: 'Mine' }],
      ['filter/edit', { fid: '1f', path: '/tasks' }],
    );
    for (let count = 0; count < 3; count++) device.undo();
    expect((await device.sync()).join()).to.match(/changed elsewhere/);
    const { filters, folders } = device.data().profile;
    expect(filters).to.deep.equal([{ fid: '1f', name: 'Filter', path: '/tasks' }]);
    expect(folders.map(({ name }) => name)).to.deep.equal(['Mine']);
  });

  it('undoes a saved filter whose text has only followed a rename', async () => {
    const device = await ana.device();
    device.does('filter/create', { fid: '1f', name: 'Filter', path: '/tasks?filter=%23Team' });
    device.does('filter/edit', { fid: '1f', path: '/today?filter=%23Team' });
    await device.sync();
    await bo.api.run(['project/edit', { pid: '1', name: 'Crew' }]);
    device.undo();
    device.undo();
    await expectNotices(device);
    expect(device.data().profile.filters).to.deep.equal([]);
  });

  describe('of a task that has moved to a private project', () => {
    const subtask = { tid: '2sub', pid: '2', parent: '1t0', descr: 'Secret' };
    let device;
    beforeEach(async () => {
      await ana.api.run(edit('1t0', { notes: 'Public' }));
      device = await ana.device();
      device.does('task/move', { tid: '1t0', pid: '2' });
    });
    async function expectToStayAfterTwoUndos(...notices) {
      device.undo();
      device.undo();
      await expectNotices(device, ...notices, /would show that to other people/);
      expect(await sees(bo, '1t0')).to.equal(false);
    }

    it('shares no subtask whose own undo was refused', async () => {
      device.does('task/create', subtask);
      await device.sync();
      await ana.api.run(edit('2sub', { priority: 'high' }));
      await expectToStayAfterTwoUndos(/changed elsewhere/);
    });

    it('shares no task that was put under it, and had left before a member joined', async () => {
      await ana.api.run(
        ['task/move', { tid: '1t1', pid: '2', parent: '2t0' }],
        share('1', cy, 'editor'),
      );
      device = await ana.device();
      device.does('task/move', { tid: '1t0', pid: '2' });
      device.does('task/move', { tid: '1t1', parent: '1t0' });
      await device.sync();
      await ana.api.run(['task/delete', { tid: '2t0' }]);
      await expectToStayAfterTwoUndos(/The parent task must be/);
      expect(await sees(cy, '1t1')).to.equal(false);
    });

    it('shares no notes whose own undo was refused', async () => {
      device.does(...edit('1t0', { notes: 'Secret' }));
      await device.sync();
      await ana.api.run(share('2', cy, 'editor'));
      await expectToStayAfterTwoUndos(/shared with someone else/);
    });

    it('shares no edit of a comment whose own undo was refused', async () => {
      await ana.api.run(['comment/create', { tid: '1t0', cid: '1c', body: 'Public' }]);
      device = await ana.device();
      device.does('task/move', { tid: '1t0', pid: '2' });
      device.does('comment/edit', { tid: '1t0', cid: '1c', body: 'Secret' });
      await device.sync();
      await ana.api.run(share('2', cy, 'editor'));
      await expectToStayAfterTwoUndos(/shared with someone else/);
    });

    it('shares no comment whose own undo was refused', async () => {
      device.does('comment/create', { tid: '1t0', cid: '1c', body: 'Secret' });
      await device.sync();
      await ana.api.run(['project/delete', { pid: '2' }]);
      device.undo();
      await device.sync();
      await ana.api.run(['project/restore', { pid: '2' }]);
      await device.sync();
      device.undo();
      await device.sync();
      expect(await sees(bo, '1t0')).to.equal(false);
    });

    it('shares no notes that it got in a third project, and has kept', async () => {
      device.does('project/create', { pid: '3', name: 'Further' });
      device.does('task/move', { tid: '1t0', pid: '3' });
      device.does(...edit('1t0', { notes: 'Secret' }));
      await device.sync();
      await ana.api.run(share('3', cy, 'editor'));
      device.undo();
      device.undo();
      await expectToStayAfterTwoUndos(/shared with someone else/, /worked in it/);
    });

    it('goes back once all that was added has been undone', async () => {
      device.does('task/create', subtask);
      device.does(...edit('1t0', { notes: 'Secret', labels: ['secret'] }));
      device.does('comment/create', { tid: '1t0', cid: '1c', body: 'Secret' });
      device.does('project/create', { pid: '3', name: 'Further' });
      device.does('task/move', { tid: '1t0', pid: '3', edit: { notes: 'More' } });
      for (let count = 0; count < 6; count++) device.undo();
      await expectNotices(device);
      expect((await bo.api.get('/tasks/1t0')).body).to.deep.include({
        notes: 'Public',
        labels: [],
      });
    });

    it('shares nothing that a second tab wrote, and this one has taken on', async () => {
      await device.sync();
      const second = await ana.device();
      second.does('comment/create', { tid: '1t0', cid: '1c', body: 'Secret' });
      device.store.dispatch(commandsAdopted(second.store.getState().outbox));
      device.undo();
      await expectNotices(device, /would show that to other people/);
      expect(await sees(bo, '1t0')).to.equal(false);
    });

    it('shares no private notes that a revert has brought back', async () => {
      await ana.api.run(edit('2t0', { notes: 'Secret' }), edit('2t0', { notes: '' }));
      const removal = await latest('2');
      await ana.api.run(['task/move', { tid: '2t0', pid: '1' }]);
      await ana.api.run(['task/move', { tid: '2t0', pid: '2' }]);
      const move = await latest('2');
      await revert(removal);
      await revert(move, 409);
      expect(await sees(bo, '2t0')).to.equal(false);
    });
  });
});
