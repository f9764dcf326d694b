import { expect } from 'chai';
import { expectNotices, lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';

describeOnEngines('a late tick', (engine) => {
  let ana, bo;
  const [tid, due] = ['1t0', '2040-01-02'];
  const tick = ['task/complete', { tid, due }];
  const postpone = ['task/schedule', { tid, day: '2040-01-03' }];
  const dueNow = async () => (await ana.api.get('/projects/1/1t0')).body.due;
  const isCompleted = async (id) => (await ana.api.get(`/projects/1/${id}`)).body.completed;

  beforeEach(async () => {
    ({ ana, bo } = await lateTeam(engine));
    await ana.api.run(['task/edit', { tid, due, repeat: 'FREQ=WEEKLY' }]);
  });

  it('says that its occurrence was postponed, to a tab, an old page and a program', async () => {
    const [device, page] = [await ana.device(), await ana.oldPage('/projects/1')];
    device.does(...tick);
    await bo.api.run(tick, ['task/rewind', { tid, due, repeat: 'FREQ=WEEKLY' }], postpone);

    await expectNotices(device, /Not saved: Completed “Plan”.*date was changed/);
    expect((await page.submit(['Plan'], { due })).status).to.equal(409);
    const commands = [{ id: 'a', type: tick[0], args: tick[1] }];
    expect((await ana.api.post('/commands', { commands })).body.results[0].error.status).to.equal(
      409,
    );
    expect(await dueNow()).to.equal('2040-01-03');
  });

  it('is already true if its occurrence was completed, whatever became of the task then', async () => {
    const devices = [await ana.device(), await ana.device()];
    for (const device of devices) device.does('task/complete', { tid });
    await bo.api.run(postpone, ['task/complete', { tid }]);
    await expectNotices(devices[0]);
    await bo.api.run(['task/edit', { tid, repeat: null }]);
    await expectNotices(devices[1]);
    expect([await dueNow(), await isCompleted(tid)]).to.deep.equal(['2040-01-09', false]);
  });

  it('does not postpone, or tick a subtask of, the next occurrence', async () => {
    await ana.api.run(['task/move', { tid: '1t1', parent: tid }]);
    const device = await ana.device();
    device.does(...postpone);
    device.does('task/complete', { tid: '1t1' });
    await bo.api.run(tick);
    await expectNotices(device, /Scheduled “Plan”.*next one has begun/, /Completed “Build”/);
    expect([await dueNow(), await isCompleted('1t1')]).to.deep.equal(['2040-01-09', false]);
  });

  it('completes no subtask that the user never saw', async () => {
    const device = await ana.device();
    device.does('task/complete', { tid: '1t1' });
    await bo.api.run(['task/create', { pid: '1', tid: '5', parent: '1t1', descr: 'One more' }]);
    await expectNotices(device, /gained open subtasks/);
    expect(await isCompleted('5')).to.equal(false);
  });

  it('keeps a time in the zone that the user had', async () => {
    await ana.api.patch('/me', { zone: 'Europe/Berlin' });
    const device = await ana.device();
    device.does('task/edit', { tid, dueTime: '09:00' });
    await ana.api.patch('/me', { zone: 'Asia/Bangkok' });
    await expectNotices(device);
    expect(device.task(tid).dueZone).to.equal('Europe/Berlin');
  });
});
