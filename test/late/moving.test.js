import { expect } from 'chai';
import { expectNotices, lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';

describeOnEngines('a late move', (engine) => {
  let ana, bo, cy;
  beforeEach(async () => ({ ana, bo, cy } = await lateTeam(engine)));

  const secret = (tid) => ['comment/create', { tid, cid: '70', body: 'Secret' }];

  it('stays in its project when its neighbour has gone to another', async () => {
    const [device, page] = [await ana.device(), await ana.oldPage('/projects/2/2t0')];
    device.does('task/move', { tid: '2t0', after: '2t1' });
    await ana.api.run(['task/move', { tid: '2t1', pid: '1' }]);

    await expectNotices(device, /Moved “Doctor”.*go beside has moved/);
    const posted = await page.submit(['task/move'], { _args: page.option('After “Present”') });
    expect(posted.status).to.equal(409);
    expect(await ana.api.titles('2')).to.deep.equal(['Doctor', 'Diary']);
  });

  it('does not bring back a task that has gone to a private project', async () => {
    const [device, page] = [await ana.device(), await ana.oldPage('/projects/1/1t0')];
    device.does('task/move', { tid: '1t0', pid: '1', after: '1t1' });
    await ana.api.run(['task/move', { tid: '1t0', pid: '2' }], secret('1t0'));

    await expectNotices(device, /Moved “Plan”.*changed elsewhere/);
    await page.submit(['task/move'], { _args: page.option('After “Build”') });
    expect(await bo.api.titles('1')).to.deep.equal(['Build', 'Ship']);
  });

  it('follows a neighbour within the list, and is made with the others of its gesture', async () => {
    const device = await ana.device();
    device.does('task/move', { tid: '2t0', pid: '1' });
    device.does('task/move', { tid: '2t1', after: '2t0' });
    device.does('task/move', { tid: '1t0', after: '1t1' });
    await bo.api.run(['task/move', { tid: '1t1', after: '1t2' }]);
    await expectNotices(device);
    expect(await bo.api.titles('1')).to.deep.equal(['Ship', 'Build', 'Plan', 'Doctor', 'Present']);
  });

  it('shares nothing that the task gained after the user looked', async () => {
    await ana.api.run(['task/create', { pid: '2', tid: '2t3', descr: 'Letter' }]);
    const [device, page] = [await ana.device(), await ana.oldPage('/projects/2/2t0')];
    for (const tid of ['2t0', '2t1', '2t2', '2t3']) device.does('task/move', { tid, pid: '1' });
    await ana.api.run(
      secret('2t0'),
      ['task/create', { pid: '2', tid: '5', parent: '2t1', descr: 'Secret' }],
      ['task/label', { tid: '2t2', add: 'secret' }],
      ['task/edit', { tid: '2t3', priority: 'low' }],
    );
    await expectNotices(device, /“Doctor”.*other people/, /“Present”/, /“Diary”/);
    expect((await page.submit(['task/move'], { _args: page.option('Team') })).status).to.equal(409);
    expect(await bo.api.titles('1')).to.deep.equal(['Plan', 'Build', 'Ship', 'Letter']);
  });

  it('shares nothing with someone who joined after the user looked', async () => {
    await ana.api.seed('3', 'Drafts');
    const device = await ana.device();
    device.does('task/move', { tid: '2t0', pid: '3' });
    await ana.api.run(['member/set', { pid: '3', email: cy.email, role: 'viewer' }]);
    await expectNotices(device, /shared with someone else/);
    expect(await cy.api.titles('3')).to.deep.equal([]);
  });

  it('is not undone into a shared project once the task holds something private', async () => {
    const device = await ana.device();
    device.does('task/move', { tid: '1t0', pid: '2' });
    await device.sync();
    await ana.api.upload('/projects/2/1t0/attachments?filename=secret.txt', 'Secret');
    await device.sync();
    device.undo();
    await expectNotices(device, /other people/);
    expect(await bo.api.titles('1')).to.deep.equal(['Build', 'Ship']);
  });

  it('says so when its section has been deleted', async () => {
    await ana.api.run(['section/create', { pid: '1', sid: '50', name: 'Later' }]);
    const device = await ana.device();
    device.does('task/move', { tid: '1t0', section: '50' });
    await bo.api.run(['section/delete', { pid: '1', sid: '50' }]);
    await expectNotices(device, /section was deleted/);
  });

  it('follows its neighbour anywhere for a program that names nothing', async () => {
    await ana.api.run(['task/move', { tid: '2t0', after: '1t0' }]);
    expect(await bo.api.titles('1')).to.deep.equal(['Plan', 'Doctor', 'Build', 'Ship']);
  });
});
