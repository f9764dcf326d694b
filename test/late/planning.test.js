import { expect } from 'chai';
import { expectNotices, lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';

describeOnEngines('late planning', (engine) => {
  let ana, bo;
  beforeEach(async () => ({ ana, bo } = await lateTeam(engine)));
  const task = async (tid) => (await ana.api.get(`/projects/1/${tid}`)).body;

  it('ticks the checklist line that was shown, wherever it is now, and none that has changed', async () => {
    await ana.api.patch('/projects/1/1t0', { notes: '- [ ] flour\n- [ ] salt' });
    const page = await ana.oldPage('/projects/1/1t0');
    await bo.api.patch('/projects/1/1t0', { notes: '- [ ] eggs\n- [ ] flour\n- [ ] sea salt' });
    const tick = async (line, item) => {
      const fields = [
        ...page.fieldsOf(['form/checkItem']),
        ['_args', JSON.stringify({ line, item, isOn: true })],
      ];
      return (await page.post(fields)).status;
    };
    expect([await tick(0, 'flour'), await tick(1, 'salt')]).to.deep.equal([303, 409]);
    expect((await task('1t0')).notes).to.equal('- [ ] eggs\n- [x] flour\n- [ ] sea salt');
  });

  it('refuses a subtask’s date that was meant for an earlier occurrence of its parent', async () => {
    await ana.api.run(
      ['task/edit', { tid: '1t0', due: '2037-01-05', repeat: 'FREQ=WEEKLY' }],
      ['task/create', { pid: '1', tid: '5', parent: '1t0', descr: 'Sort', due: '2037-01-04' }],
    );
    const device = await ana.device();
    device.does('task/schedule', { tid: '5', day: '2037-01-03' });
    await bo.api.run(['task/complete', { tid: '1t0' }]);
    await expectNotices(device, /occurrence was completed/);
    expect((await task('5')).due).to.equal('2037-01-11');
  });

  it('keeps a day’s order and a folded section to their user, whatever became of the rows', async () => {
    await ana.api.run(['section/create', { pid: '1', sid: '5', name: 'Soon' }]);
    const device = await ana.device();
    device.does('day/order', { day: '2037-01-05', tids: ['1t1', '1t0'] });
    device.does('view/foldSection', { sid: '5', isFolded: true });
    await bo.api.run(['task/delete', { tid: '1t0' }], ['section/delete', { pid: '1', sid: '5' }]);
    await expectNotices(device);
    const profileOf = async ({ api }) =>
      (await api.post('/pull', { epoch: null, cursors: {}, wants: [] })).body.profile;
    expect(await profileOf(ana)).to.deep.include({
      dayOrders: [['2037-01-05', ['1t1', '1t0']]],
      foldedSections: ['5'],
    });
    expect(await profileOf(bo)).to.deep.include({ dayOrders: [], foldedSections: [] });
  });
});
