import { expect } from 'chai';
import { lateTeam } from '../support/lateTeam.js';
import { assistantAt } from '../support/mcp.js';
import { describeOnEngines } from '../support/server.js';

describeOnEngines('the trash of a shared project', (engine) => {
  let server, ana, bo, cy, device;
  beforeEach(async () => {
    ({ server, ana, bo, cy } = await lateTeam(engine));
    await ana.api.run(['member/set', { pid: '1', email: cy.email, role: 'viewer' }]);
    device = await cy.device();
    await ana.api.run(
      ['task/edit', { tid: '1t1', descr: 'Secret title', notes: 'Secret', labels: ['Secret'] }],
      ['comment/create', { tid: '1t1', cid: '1', body: 'Secret comment' }],
      ['task/block', { tid: '1t0', add: '1t1' }],
      ['task/delete', { tid: '1t1' }],
    );
  });
  const trashOf = async ({ api }) => (await api.get('/trash')).body.map(({ id }) => id);

  it('lists only what the caller could restore', async () => {
    expect([await trashOf(bo), await trashOf(cy)]).to.deep.equal([['1t1'], []]);
    await ana.api.run(['project/delete', { pid: '1' }]);
    expect([await trashOf(ana), await trashOf(bo), await trashOf(cy)]).to.deep.equal([
      ['1'],
      [],
      [],
    ]);
  });

  it('gives a viewer no word of its tasks', async () => {
    const assistant = await assistantAt(server.url, (await cy.token()).headers);
    expect((await assistant.call('get_task', { task: '1t0' })).waitsFor).to.deep.equal([]);

    const { epoch } = (await cy.api.post('/pull', { epoch: null, cursors: {}, wants: [] })).body;
    const wants = [
      { kind: 'task', tid: '1t0' },
      { kind: 'task', tid: '1t1' },
      { kind: 'trash', after: '', limit: 9 },
    ];
    const pullAs = ({ api }) => api.post('/pull', { epoch, cursors: { 1: 0 }, wants });
    expect((await pullAs(bo)).text).to.include('Secret title');
    const paths = ['/changes', '/export', '/export?format=ics', '/tasks', '/notifications'];
    for (const { status, text } of [
      await pullAs(cy),
      await cy.page('/trash'),
      await cy.page('/projects/1/1t0'),
      ...(await Promise.all(paths.map((path) => cy.api.get(path)))),
    ]) {
      expect(status).to.equal(200);
      expect(text).not.to.include('Secret');
    }
  });

  it("gives a viewer's tab the words once the task is back, or they may restore it", async () => {
    await device.sync();
    expect(device.task('1t1').descr).to.equal('');
    await ana.api.run(['task/restore', { tid: '1t1' }]);
    await device.sync();
    expect(device.task('1t1').descr).to.equal('Secret title');

    await ana.api.run(['task/delete', { tid: '1t1' }]);
    await device.sync();
    await ana.api.run(['member/set', { pid: '1', email: cy.email, role: 'editor' }]);
    await device.sync();
    expect(device.task('1t1').descr).to.equal('Secret title');
  });

  it('gives only owners the rows of a project that is in it, and all members once it is back', async () => {
    await ana.api.run(['task/restore', { tid: '1t1' }]);
    await device.sync();
    await ana.api.run(['project/delete', { pid: '1' }]);
    const { epoch } = (await cy.api.post('/pull', { epoch: null, cursors: {}, wants: [] })).body;
    const wants = [
      { kind: 'task', tid: '1t1' },
      { kind: 'list', pid: '1', show: 'all', after: '', limit: 9 },
    ];
    const pullAs = ({ api }) => api.post('/pull', { epoch, cursors: { 1: 0 }, wants });
    expect((await pullAs(ana)).text).to.include('Secret title');
    for (const person of [bo, cy])
      expect((await pullAs(person)).body).to.deep.include({ pids: [], updates: [] });
    await device.sync();
    expect(device.data().copies).to.deep.equal({});

    await ana.api.run(['project/restore', { pid: '1' }]);
    await device.sync();
    expect(device.task('1t1').descr).to.equal('Secret title');
  });

  it('gives only owners the history of a project that is in it, but for its deletion', async () => {
    await ana.api.run(
      ['member/set', { pid: '2', email: bo.email, role: 'editor' }],
      ['task/move', { tid: '2t0', pid: '1' }],
      ['task/edit', { tid: '2t0', descr: 'Secret since' }],
    );
    const [{ id: only }] = (await bo.api.get('/projects/1/history')).body.items;
    await ana.api.run(['project/delete', { pid: '1' }]);
    for (const page of [{ pid: '1' }, { pid: '2' }, { pid: '2', tid: '1t1' }, { pid: '2', only }]) {
      const wants = [{ kind: 'history', before: '', isBrief: false, ...page }];
      const pullAs = ({ api }) => api.post('/pull', { epoch: null, cursors: {}, wants });
      expect((await pullAs(ana)).text).to.include('Secret');
      expect((await pullAs(bo)).text).not.to.include('Secret');
    }
    const [departure] = (await bo.api.get('/projects/2/history')).body.items;
    expect(departure.text).to.include('another project');
  });
});
