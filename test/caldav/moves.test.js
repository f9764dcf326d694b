import { expect } from 'chai';
import { describeCalDav, edited, newList, todo, valueIn } from '../support/caldav.js';

describeCalDav('moving a task through CalDAV', (scene) => {
  let api, dav, from, to, tid;
  beforeEach(async () => {
    ({ api, dav } = scene);
    [from, to] = [await newList(scene, ['Parent', 'Child']), await newList(scene)];
    tid = from.tid(0);
    await api.run(
      ['task/move', { tid: from.tid(1), parent: tid }],
      ['comment/create', { tid, cid: tid, body: 'Private' }],
    );
  });
  const share = ({ pid }, role = 'editor') =>
    api.run(['member/set', { pid, email: scene.bo.email, role }]);
  const there = (index) => from.file(index).replace(from.href, to.href);
  const deltaOf = async (list, token) =>
    (await dav.sync(list.href, token)).responses.map(({ href, status }) => [href, status]);
  async function expectMoved() {
    expect(await from.titles()).to.deep.equal([]);
    const tasks = (await to.tasks()).map((task) => [task.tid, task.parent]);
    expect(tasks).to.have.deep.members([
      [tid, null],
      [from.tid(1), tid],
    ]);
    expect((await api.get(`/projects/${to.pid}/${tid}/comments`)).text).to.include('Private');
  }

  it('keeps the old title from a list to which the task is sent under a new one', async () => {
    await share(to);
    const text = edited((await dav.get(from.file(0))).text, 'SUMMARY:Renamed');
    await dav.put(there(0), text);
    await dav.send('DELETE', from.file(0));
    await expectMoved();
    const history = await scene.bo.api.get(`/projects/${to.pid}/history`);
    expect(history.text).to.include('Renamed').and.not.include('Parent');
  });

  it('takes MOVE, and tells both lists', async () => {
    const [old, next] = [await dav.sync(from.href), await dav.sync(to.href)];
    const move = (href, Destination) => dav.send('MOVE', href, undefined, { Destination });
    expect(
      (await move(from.file(0), new URL(`${to.href}new.ics`, scene.url).href)).status,
    ).to.equal(201);
    await expectMoved();
    expect(await deltaOf(from, old.token)).to.have.deep.members([
      [from.file(0), 404],
      [from.file(1), 404],
    ]);
    expect(await deltaOf(to, next.token)).to.have.deep.members([
      [there(0), 404],
      [`${to.href}new.ics`, 200],
      [there(1), 200],
    ]);

    const { token } = await dav.sync(to.href);
    expect((await move(there(1), `${to.href}new.ics`)).status).to.equal(412);
    expect((await move(there(1), `${to.href}renamed.ics`)).status).to.equal(201);
    expect(await deltaOf(to, token)).to.deep.equal([
      [there(1), 404],
      [`${to.href}renamed.ics`, 200],
    ]);
  });

  it('gives a task that a client has named a new name in its new list', async () => {
    const text = todo(`named-${tid}`, 'SUMMARY:Named');
    await dav.save(`${from.href}old.ics`, text);
    await dav.save(`${to.href}new.ics`, text);
    expect(await dav.etags(to.href)).to.have.keys(`${to.href}new.ics`);
  });

  // P and D put and delete the parent, and p and d the child.
  for (const isShared of [false, true]) {
    it(`keeps a family whole in every order of requests, ${isShared ? 'into a shared list' : 'between private lists'}`, async () => {
      for (const order of [
        'PpDd',
        'pPdD',
        'DdPp',
        'dDpP',
        'DdpP',
        'dDPp',
        'PDpd',
        'pdPD',
        'PpdD',
      ]) {
        [from, to] = [await newList(scene, ['Parent', 'Child']), await newList(scene)];
        tid = from.tid(0);
        await api.run(
          ['task/move', { tid: from.tid(1), parent: tid }],
          ['comment/create', { tid, cid: tid, body: 'Private' }],
        );
        if (isShared) await share(to);
        const texts = [(await dav.get(from.file(0))).text, (await dav.get(from.file(1))).text];
        for (const step of order) {
          const index = Number(/[pd]/.test(step));
          const reply = /p/i.test(step)
            ? await dav.put(there(index), texts[index], { 'If-None-Match': '*' })
            : await dav.delete(from.file(index));
          expect(reply.status, `${step} of ${order}`).to.equal(/p/i.test(step) ? 201 : 204);
        }
        await expectMoved().catch((error) =>
          Promise.reject(new Error(`${order}: ${error.message}`)),
        );
      }
    });
  }

  it('shows a task to more people only at the DELETE, with the edits that came with it', async () => {
    await share(to);
    const { token } = await dav.sync(to.href);
    await dav.save(there(0), edited((await dav.get(from.file(0))).text, 'PRIORITY:1'));
    expect(await deltaOf(to, token)).to.deep.equal([[there(0), 404]]);
    expect([
      await scene.bo.dav.etags(to.href),
      (await scene.bo.dav.get(there(0))).status,
    ]).to.deep.equal([{}, 404]);
    expect((await dav.get(there(0))).status).to.equal(200);
    await dav.delete(from.file(0));
    await expectMoved();
    expect((await to.task('Parent')).priority).to.equal('urgent');
  });

  it('returns a task to a list that it has left only at the DELETE', async () => {
    await api.run(['task/move', { tid, pid: to.pid }], ['task/move', { tid, pid: from.pid }]);
    await dav.save(there(0), (await dav.get(from.file(0))).text);
    expect(await to.titles()).to.deep.equal([]);
    await dav.delete(from.file(0));
    await expectMoved();
  });

  it('takes a late tick for a task that has moved, but shows its words to no new reader', async () => {
    await share(to);
    const { text } = await dav.get(from.file(0));
    await api.run(['task/move', { tid, pid: to.pid }]);
    await dav.save(
      from.file(0),
      edited(text, 'STATUS:COMPLETED', 'DESCRIPTION:Secret', 'LOCATION:Secret'),
    );
    expect(await to.task('Parent')).to.include({ completed: true, notes: '' });
    expect((await scene.bo.dav.get(there(0))).text)
      .to.include('SUMMARY:Parent')
      .and.not.include('Secret');
    expect((await dav.delete(from.file(0))).status).to.equal(204);
    expect(await to.titles()).to.have.length(2);
  });

  it('brings back a task that was deleted on the web and edited on a device', async () => {
    const { text } = await dav.get(from.file(0));
    await api.run(['task/delete', { tid }]);
    await dav.save(from.file(0), edited(text, 'SUMMARY:Still needed'));
    expect(await from.task('Still needed')).to.include({ tid });
  });

  it('makes a new task where the old one is not for the caller to bring', async () => {
    const { text } = await dav.get(from.file(0));
    await share(from, 'viewer');
    const own = await newList(scene.bo);
    await scene.bo.dav.save(`${own.href}copy.ics`, text);
    expect((await own.task()).tid).not.to.equal(tid);
    expect(await from.titles()).to.have.length(2);

    const [secret, shared] = [await newList(scene, ['Secret']), await newList(scene)];
    await share(shared);
    const stale = (await dav.get(secret.file(0))).text;
    await api.run(['task/delete', { tid: secret.tid(0) }]);
    await dav.save(`${shared.href}stale.ics`, stale);
    expect((await shared.task()).tid).not.to.equal(secret.tid(0));
  });

  it('keeps names and UIDs apart when a move on the web brings two alike together', async () => {
    const own = await newList(scene.bo);
    await scene.bo.dav.save(`${own.href}a.ics`, todo(`same-${tid}`, 'SUMMARY:His'));
    await dav.save(`${to.href}a.ics`, todo(`same-${tid}`, 'SUMMARY:Hers'));
    await share(to);
    await scene.bo.api.run(['task/move', { tid: (await own.task()).tid, pid: to.pid }]);
    const { responses } = await dav.multiget(to.href, Object.keys(await dav.etags(to.href)));
    expect(
      new Set(responses.map(({ found }) => valueIn(found['calendar-data'], 'UID'))).size,
    ).to.equal(2);
    expect(await dav.lines(`${to.href}a.ics`)).to.include.members([
      'SUMMARY:Hers',
      `UID:same-${tid}`,
    ]);
  });

  it('tells of a task that was deleted for good by the name that its client gave it', async () => {
    await dav.save(`${to.href}mine.ics`, todo(`mine-${tid}`, 'SUMMARY:x'));
    const [{ token }, own] = [await dav.sync(to.href), await to.task()];
    await api.run(['task/delete', { tid: own.tid }], ['task/purge', { tid: own.tid }]);
    expect(await deltaOf(to, token)).to.deep.equal([[`${to.href}mine.ics`, 404]]);
    await api.run(['project/delete', { pid: to.pid }], ['project/purge', { pid: to.pid }]);
    expect((await dav.sync(to.href, token)).status).to.equal(404);
  });
});
