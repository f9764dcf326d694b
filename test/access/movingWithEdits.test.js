import { expect } from 'chai';
import { httpReceiver } from '../support/receivers.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';
import { postForm } from '../support/client.js';
import { openDevice } from '../support/devices.js';
import { team } from '../support/team.js';

describeOnEngines('a task that is moved and edited at once', (engine) => {
  let receiver, url, ana, readers;
  beforeEach(async () => {
    receiver = await httpReceiver();
    ({ url } = await startServer(engine, {
      ...(await newDatabase(engine)),
      WEBHOOK_HOSTS: receiver.host,
    }));
    const [first, bo, cy] = await team(url, 'ana', 'bo', 'cy');
    [ana, readers] = [first, { 1: bo, 2: cy }];
    for (const [pid, { email }] of Object.entries(readers)) {
      await ana.api.seed(pid, `List${pid}`, ['Other']);
      await ana.api.run(['member/set', { pid, email, role: 'viewer' }]);
    }
    await ana.api.post('/projects/1', {
      tid: '5',
      descr: 'Former',
      notes: 'Former',
      labels: ['Former'],
    });
    for (const pid in readers)
      await ana.api.post(`/projects/${pid}/webhooks`, { url: `${receiver.url}/${pid}` });
  });
  const task = async () => (await ana.api.get('/tasks/5')).body;

  /** Gives all that a project's webhook and its own member are told, after so many events. */
  async function toldTo(pid, events) {
    const bodies = (await receiver.waitFor(`/${pid}`, events)).map(({ body }) => body);
    const replies = await Promise.all(
      [`/projects/${pid}/history`, '/changes', '/notifications'].map((path) =>
        readers[pid].api.get(path),
      ),
    );
    return [...bodies, ...replies.map(({ text }) => text)].join();
  }

  it('shows each project only what it was there, also when that is taken back', async () => {
    const later = { descr: 'Later', notes: 'Later', labels: ['Later'] };
    await ana.api.patch('/projects/1/5', { pid: '2', ...later });
    expect(await task()).to.deep.include({ pid: '2', ...later });
    expect(await toldTo('1', 1))
      .to.include('Former')
      .and.not.include('Later');
    expect(await toldTo('2', 1))
      .to.include('Later')
      .and.not.include('Former');

    const [{ id }] = (await ana.api.get('/projects/2/history')).body.items;
    expect((await ana.api.post('/history/revert', { id })).status).to.equal(200);
    expect(await task()).to.deep.include({
      pid: '1',
      descr: 'Former',
      notes: 'Former',
      labels: ['Former'],
    });
    expect(await toldTo('1', 2)).not.to.include('Later');
    expect(await toldTo('2', 2)).not.to.include('Former');
  });

  it('is undone in one step too', async () => {
    const device = await openDevice(ana);
    await device.does('task/move', { tid: '5', pid: '2', edit: { descr: 'Later' } });
    await device.sync();
    await device.undo();
    expect(await device.sync()).to.deep.equal([]);
    expect(await task()).to.include({ pid: '1', descr: 'Former' });
    expect(await toldTo('1', 2)).not.to.include('Later');
  });

  it('leaves a completed parent so, if it is completed on the way', async () => {
    await ana.api.patch('/projects/2/2t0', { completed: true });
    await ana.api.patch('/projects/1/5', { pid: '2', parent: '2t0', completed: true });
    expect(await task()).to.include({ parent: '2t0', completed: true });
    expect((await ana.api.get('/tasks/2t0')).body.completed).to.equal(true);
  });

  it('keeps its old title from the project that a new one names', async () => {
    await ana.api.patch('/projects/1/5', { notes: '', labels: [] });
    const fields = {
      _command: 'form/rename',
      _args: '{"tid":"5","rejected":[]}',
      descr: 'Later #List2',
    };
    await postForm(`${url}/projects/1`, fields, ana.headers);
    expect(await task()).to.include({ pid: '2', descr: 'Later' });
    expect(await toldTo('2', 1)).not.to.include('Former');
  });
});
