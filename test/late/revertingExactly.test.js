import { expect } from 'chai';
import { lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';
import { PASSWORD } from '../support/team.js';
import { times } from '../support/waiting.js';

describeOnEngines('what taking back restores', (engine) => {
  let ana, bo, cy;
  beforeEach(async () => ({ ana, bo, cy } = await lateTeam(engine)));
  const task = async (tid) => (await ana.api.get(`/tasks/${tid}`)).body;
  const latest = async () => (await ana.api.get('/projects/1/history')).body.items[0];
  async function revert({ id }, status = 200) {
    const reply = await ana.api.post('/history/revert', { id });
    expect(reply.status, reply.text).to.equal(status);
  }

  it('puts labels and blockers back in their order, among those that others have added', async () => {
    const lists = { labels: ['a', 'b', 'c'], blockedBy: ['1t1', '1t2'] };
    await ana.api.patch('/projects/1/1t0', lists);
    for (const change of [
      { labels: ['b', 'c'] },
      { labels: ['c', 'a', 'b'] },
      { blockedBy: ['1t2'] },
    ]) {
      await ana.api.patch('/projects/1/1t0', change);
      await revert(await latest());
      expect(await task('1t0')).to.deep.include(lists);
    }
    await ana.api.patch('/projects/1/1t0', { labels: ['b', 'x'] });
    const entry = await latest();
    await bo.api.run(['task/label', { tid: '1t0', add: 'd' }]);
    await revert(entry);
    expect((await task('1t0')).labels).to.deep.equal(['a', 'b', 'c', 'd']);
  });

  it('puts a label back in its place by undo too', async () => {
    await ana.api.patch('/projects/1/1t0', { labels: ['a', 'b'] });
    const device = await ana.device();
    await device.does('task/label', { tid: '1t0', remove: 'a' });
    await device.undo();
    await device.sync();
    expect((await task('1t0')).labels).to.deep.equal(['a', 'b']);
  });

  it('gives each task that was reopened its own time of completion', async () => {
    await ana.api.run(
      ['task/move', { tid: '1t1', parent: '1t0' }],
      ['task/move', { tid: '1t2', parent: '1t1' }],
      ['task/create', { pid: '1', tid: '1t3', parent: '1t0', descr: 'Along' }],
    );
    const commands = ['1t2', '1t0'].map((tid, index) => ({
      id: tid,
      type: 'task/complete',
      args: { tid },
      at: `2020-01-0${index + 1}T00:00:00.000Z`,
    }));
    await ana.api.post('/commands', { commands });
    const tids = times(4, (index) => `1t${index}`);
    const completions = () => Promise.all(tids.map(async (tid) => (await task(tid)).completedAt));
    const before = await completions();
    expect(new Set(before).size).to.equal(2);
    for (const tid of tids) {
      await ana.api.run(['task/reopen', { tid }]);
      await revert(await latest());
      expect(await completions(), tid).to.deep.equal(before);
    }
  });

  it('knows a member whose email has changed, even if another has taken it', async () => {
    const members = async () =>
      (await ana.api.get('/projects/1/members')).body.map(({ uid, role }) => [uid, role]);
    const before = await members();
    await ana.api.run(['member/set', { pid: '1', email: bo.email, role: 'viewer' }]);
    const demotion = await latest();
    const device = await ana.device();
    await device.does('member/remove', { pid: '1', uid: bo.uid });
    await device.sync();
    for (const [person, email] of [
      [bo, 'new@example.com'],
      [cy, bo.email],
    ]) {
      const reply = await person.post('editDetails', {
        name: 'Other',
        email,
        currentPassword: PASSWORD,
      });
      expect(reply.status).to.equal(200);
    }
    await device.undo();
    expect(await device.sync()).to.deep.equal([]);
    expect(await members()).to.have.deep.members([
      [ana.uid, 'owner'],
      [bo.uid, 'viewer'],
    ]);

    const [undoing, removal] = (await ana.api.get('/projects/1/history')).body.items;
    for (const entry of [undoing, removal, demotion]) await revert(entry);
    expect(await members()).to.deep.equal(before);
  });

  it('finds the one change in the way behind many that are not', async () => {
    await ana.api.run(['task/label', { tid: '1t0', add: 'a' }]);
    const entry = await latest();
    await bo.api.run(
      ...times(9, (index) => ['task/label', { tid: '1t0', add: `l${index}` }]),
      ['task/label', { tid: '1t0', remove: 'a' }],
      ['task/label', { tid: '1t0', add: 'a' }],
    );
    await revert(entry, 409);
  });

  it('offers only what the reader has the right to take back', async () => {
    await ana.api.run(
      ['comment/create', { tid: '1t0', cid: '1', body: 'By Ana' }],
      ['task/move', { tid: '2t0', pid: '1' }],
    );
    await bo.api.run(['comment/create', { tid: '1t0', cid: '2', body: 'By Bo' }]);
    const { items } = (await ana.api.get('/projects/1/history')).body;
    async function withheldFrom(person) {
      const { text } = await person.page('/projects/history/1');
      return items
        .filter(({ id }) => !text.includes(`value="${id}"`))
        .map(({ type, actor }) => [type, actor]);
    }
    expect(await withheldFrom(ana)).to.deep.equal([['comment/create', bo.uid]]);
    expect(await withheldFrom(bo)).to.deep.equal(
      ['task/move', 'comment/create', 'member/set', 'project/create'].map((type) => [
        type,
        ana.uid,
      ]),
    );
  });

  it('brings back no text of a private project once its task is in a shared one', async () => {
    const secrets = { descr: 'Secret title', notes: 'Secret notes', labels: ['secret'] };
    const plain = { descr: 'Title', notes: '', labels: [] };
    await ana.api.patch('/projects/2/2t0', secrets);
    for (const [name, value] of Object.entries(plain))
      await ana.api.patch('/projects/2/2t0', { [name]: value });
    await ana.api.patch('/projects/2/2t0', { priority: 'urgent' });
    const [priority, ...texts] = (await ana.api.get('/projects/2/history')).body.items.slice(0, 4);
    await ana.api.run(['task/move', { tid: '2t0', pid: '1' }]);
    const move = await latest();

    for (const entry of texts) await revert(entry, 409);
    await revert(priority);
    expect((await bo.api.get('/tasks/2t0')).body).to.deep.include(plain);
    for (const entry of [move, ...texts]) await revert(entry);
    expect(await task('2t0')).to.deep.include({ ...secrets, pid: '2' });
  });

  it('gives a label back though the first task that had it is in the trash', async () => {
    await ana.api.run(
      ...['1t0', '1t1'].map((tid) => ['task/label', { tid, add: 'a' }]),
      ['task/delete', { tid: '1t0' }],
      ['label/delete', { name: 'a' }],
    );
    await revert(await latest());
    expect((await task('1t1')).labels).to.deep.equal(['a']);
  });

  it('offers to take a comment back only while it is there', async () => {
    const which = { tid: '1t0', cid: '1' };
    await ana.api.run(['comment/create', { ...which, body: 'Hello' }]);
    const { id } = await latest();
    const history = async () => (await ana.page('/projects/history/1')).text;
    await ana.api.run(['comment/delete', which]);
    expect(await history()).not.to.include(`value="${id}"`);
    await ana.api.run(['comment/restore', { ...which, body: 'Hello' }]);
    expect(await history()).to.include(`value="${id}"`);
  });

  it('puts deleted and merged labels back in their places by undo', async () => {
    const lists = { '1t0': ['a', 'a 0', 'b', 'c'], '1t1': ['c', 'a', 'b'], '1t2': ['a 0', 'b'] };
    for (const [tid, labels] of Object.entries(lists))
      await ana.api.patch(`/projects/1/${tid}`, { labels });
    const device = await ana.device();
    await device.does('label/delete', { name: 'a 0' });
    await device.does('label/delete', { name: 'a' });
    await device.does('label/rename', { name: 'b', to: 'c', merge: true });
    await device.sync();
    times(3, () => device.undo());
    for (const [tid, labels] of Object.entries(lists))
      expect(device.task(tid).labels).to.deep.equal(labels);
    expect(await device.sync()).to.deep.equal([]);
    for (const [tid, labels] of Object.entries(lists))
      expect((await task(tid)).labels).to.deep.equal(labels);
  });

  it('puts a blocker back in its place by undo, also after a move has cut the link', async () => {
    const blockedBy = ['1t1', '1t2'];
    await ana.api.patch('/projects/1/1t0', { blockedBy });
    const device = await ana.device();
    for (const step of [
      ['task/block', { tid: '1t0', remove: '1t1' }],
      ['task/move', { tid: '1t1', pid: '2' }],
    ]) {
      await device.does(...step);
      await device.undo();
      expect(await device.sync()).to.deep.equal([]);
      expect((await task('1t0')).blockedBy, step[0]).to.deep.equal(blockedBy);
    }
  });

  it('gives tasks in the trash their labels back too', async () => {
    const tids = ['1t0', '1t1'];
    const labels = ['a', 'b', 'c'];
    for (const change of [
      ['label/delete', { name: 'b' }],
      ['label/rename', { name: 'a', to: 'x' }],
      ['label/rename', { name: 'a', to: 'c', merge: true }],
    ]) {
      await ana.api.run(
        ...[...tids, '1t2'].map((tid) => ['task/edit', { tid, labels }]),
        ['task/delete', { tid: '1t0' }],
        change,
      );
      const entry = await latest();
      await bo.api.run(['task/delete', { tid: '1t1' }]);
      await revert(entry);
      expect((await ana.api.get('/trash')).body).to.have.length(2);
      await ana.api.run(...tids.map((tid) => ['task/restore', { tid }]));
      for (const tid of [...tids, '1t2']) expect((await task(tid)).labels).to.deep.equal(labels);
    }
  });

  it('brings back no private text in bulk either', async () => {
    await ana.api.patch('/projects/2/2t0', { notes: 'Secret', labels: ['Secret'] });
    const script = (await ana.token()).api;
    await script.run(
      ['task/edit', { tid: '2t0', notes: '' }],
      ['label/delete', { name: 'Secret' }],
    );
    await ana.api.run(['task/move', { tid: '2t0', pid: '1' }]);
    const [{ id }] = (await ana.api.get('/sources')).body;
    const report = await ana.api.post(`/sources/${id}/revert`, { since: '2000-01-01T00:00:00Z' });
    expect(report.body).to.include({ total: 2, reverted: 0 });
    expect((await bo.api.get('/tasks/2t0')).body).to.deep.include({ notes: '', labels: [] });
  });

  it('reports a change that stays because one of its tasks is out of sight', async () => {
    await ana.api.run(...['1t0', '1t1'].map((tid) => ['task/label', { tid, add: 'a' }]));
    await (await bo.token()).api.run(['label/rename', { name: 'a', to: 'b' }]);
    await ana.api.run(['task/move', { tid: '1t0', pid: '2' }]);
    const [{ id }] = (await bo.api.get('/sources')).body;
    const report = await bo.api.post(`/sources/${id}/revert`, { since: '2000-01-01T00:00:00Z' });
    expect(report.body).to.include({ total: 1, reverted: 0 });
    expect(report.body.items.map(({ tid }) => tid)).to.deep.equal(['1t1']);
  });
});
