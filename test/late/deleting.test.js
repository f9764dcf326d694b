import { expect } from 'chai';
import { expectNotices, lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';
import { times } from '../support/waiting.js';

describeOnEngines('a late deletion', (engine) => {
  let ana, bo;
  beforeEach(async () => ({ ana, bo } = await lateTeam(engine)));

  const trash = async () => (await ana.api.get('/trash')).body.map(({ title }) => title);
  const comment = (tid, cid = '70') => ['comment/create', { tid, cid, body: 'Wait' }];
  const attach = (tid) => bo.api.upload(`/projects/1/${tid}/attachments?filename=a.txt`, 'Text');

  it('empties the trash of only what was shown, from a tab or from an old page', async () => {
    await ana.api.run(['task/delete', { tid: '1t0' }], ['task/delete', { tid: '2t0' }]);
    const [device, page] = [await ana.device(), await ana.oldPage('/trash')];
    device.does('trash/empty', {});
    await bo.api.run(
      ['task/delete', { tid: '1t1' }],
      ['task/restore', { tid: '1t0' }],
      comment('1t0'),
      ['task/delete', { tid: '1t0' }],
    );
    await ana.api.run(
      ['project/create', { pid: '3', name: 'Old' }],
      ['project/delete', { pid: '3' }],
    );

    await expectNotices(device);
    expect(await trash()).to.have.members(['Plan', 'Build', 'Old']);
    expect((await page.submit(['trash/empty'])).status).to.equal(303);
    expect(await trash()).to.have.members(['Plan', 'Build', 'Old']);
  });

  it('empties the later pages of the trash too, but for what came since', async () => {
    await ana.api.seed('3', 'Many', 130);
    await ana.api.run(['task/delete', { tid: '1t0' }]);
    await ana.api.run(...times(130, (index) => ['task/delete', { tid: `3t${index}` }]));
    const page = await ana.oldPage('/trash');
    await bo.api.run(['task/delete', { tid: '1t1' }]);
    await bo.api.seed('4', 'Theirs', ['Deleted long ago']);
    await bo.api.run(
      ['task/delete', { tid: '4t0' }],
      ['member/set', { pid: '4', email: ana.email, role: 'editor' }],
    );
    await page.submit(['trash/empty']);
    expect(await trash()).to.have.members(['Build', 'Deleted long ago']);
  });

  it('tells one who may no longer empty the trash', async () => {
    await ana.api.run(['task/delete', { tid: '1t0' }]);
    const device = await bo.device();
    device.does('trash/empty', {});
    await ana.api.run(['member/set', { pid: '1', email: bo.email, role: 'viewer' }]);
    await expectNotices(device, /Only an editor/);
    expect(await trash()).to.deep.equal(['Plan']);
  });

  it('empties all of the trash for a program that names nothing', async () => {
    await ana.api.run(['task/delete', { tid: '1t0' }], ['project/delete', { pid: '2' }]);
    await ana.api.run(['trash/empty', {}]);
    expect(await trash()).to.deep.equal([]);
  });

  it('destroys no task or project that was restored and worked on since', async () => {
    await ana.api.run(['task/delete', { tid: '1t0' }], ['project/delete', { pid: '2' }]);
    const [device, page] = [await ana.device(), await ana.oldPage('/trash')];
    device.does('task/purge', { tid: '1t0' });
    device.does('project/purge', { pid: '2' });
    await bo.api.run(['task/restore', { tid: '1t0' }], comment('1t0'), [
      'task/delete',
      { tid: '1t0' },
    ]);
    await ana.api.run(['project/restore', { pid: '2' }], comment('2t0', '71'), [
      'project/delete',
      { pid: '2' },
    ]);

    await expectNotices(device, /“Plan” for good.*stays in the trash/, /“Private” for good/);
    for (const type of ['task/purge', 'project/purge'])
      expect((await page.submit([type])).status).to.equal(409);
    expect(await trash()).to.have.members(['Plan', 'Private']);
  });

  it('leaves a task that gained a comment, a file, a subtask or notes', async () => {
    await ana.api.run(['task/create', { pid: '1', tid: '1t3', descr: 'Test' }]);
    const [device, page] = [await ana.device(), await ana.oldPage('/projects/1')];
    for (const tid of ['1t0', '1t1', '1t2', '1t3']) device.does('task/delete', { tid });
    device.does('trash/empty', {});
    await attach('1t1');
    await bo.api.run(
      comment('1t0'),
      ['task/create', { pid: '1', tid: '5', parent: '1t2', descr: 'Part' }],
      ['task/edit', { tid: '1t3', notes: 'Important' }],
    );
    await expectNotices(device, ...times(4, () => /Not saved: Deleted .* in the meantime/));
    expect((await page.submit(['Delete Plan'], { _command: 'task/delete' })).status).to.equal(409);
    expect(await ana.api.titles('1')).to.have.length(5);
  });

  it('is not held up by what the tab did itself, or by a change that adds nothing', async () => {
    const device = await ana.device();
    device.does(...comment('1t0'));
    device.does('task/create', { pid: '1', tid: '5', parent: '1t0', descr: 'Part' });
    device.does('task/delete', { tid: '1t0' });
    device.does('task/purge', { tid: '1t0' });
    await bo.api.run(['task/edit', { tid: '1t0', priority: 'low' }], comment('1t1', '71'));
    await expectNotices(device);
    expect(await ana.api.titles('1')).to.deep.equal(['Build', 'Ship']);
  });

  it('sees what a task gained before the tab itself moved it', async () => {
    const device = await ana.device();
    device.does('task/move', { tid: '1t0', pid: '2' });
    device.does('task/delete', { tid: '1t0' });
    await bo.api.run(comment('1t0'));
    await expectNotices(device, /Deleted “Plan”/);
  });

  it('leaves a project into which its user moved a task that someone has added to', async () => {
    const device = await ana.device();
    device.does('task/move', { tid: '1t0', pid: '2' });
    device.does('project/delete', { pid: '2' });
    device.does('project/purge', { pid: '2' });
    await bo.api.run(comment('1t0'));

    await expectNotices(device, /Deleted “Private”.*worked in it/, /“Private” for good/);
    expect((await ana.api.get('/projects/2/1t0/comments')).body).to.have.length(1);
  });

  it('leaves a project that someone has worked in', async () => {
    const device = await ana.device();
    for (const pid of ['1', '2']) device.does('project/delete', { pid });
    await bo.api.run(comment('1t0'));
    await expectNotices(device, /Deleted “Team”.*worked in it/);
    expect(await trash()).to.deep.equal(['Private']);
  });

  for (const isOnline of [true, false]) {
    it(`does not undo adding a task that has changed in any way (${isOnline ? 'online' : 'offline'})`, async () => {
      const changes = [
        attach,
        (tid) => bo.api.run(['task/edit', { tid, due: '2040-01-01' }]),
        (tid) => bo.api.run(['task/edit', { tid, assignee: bo.uid }]),
        (tid) => bo.api.run(['task/label', { tid, add: 'mine' }]),
        (tid) => bo.api.run(['task/move', { tid, parent: '1t0' }]),
      ];
      for (const [index, change] of changes.entries()) {
        const device = await ana.device();
        device.does('task/create', { pid: '1', tid: `5t${index}`, descr: 'New' });
        await device.sync();
        await change(`5t${index}`);
        if (isOnline) await device.sync();
        device.undo();
        await expectNotices(device, /“New”.*in the meantime/);
      }
      expect(await trash()).to.deep.equal([]);
    });
  }

  it('counts a duplicated subtask as an added one, and so does a late tick', async () => {
    await ana.api.run(['task/move', { tid: '1t1', parent: '1t0' }]);
    const [deleting, ticking] = [await ana.device(), await ana.device()];
    await bo.api.run(['task/duplicate', { tid: '1t1', copy: '9' }]);
    deleting.does('task/delete', { tid: '1t0' });
    ticking.does('task/complete', { tid: '1t0' });
    for (const device of [deleting, ticking]) await expectNotices(device, /Plan/);
    expect((await bo.api.get('/tasks/9')).body).to.include({ completedAt: null });
  });
});
