import { expect } from 'chai';
import { openStorage } from '../../server/app/openStorage.ts';
import { createLog } from '../../server/base/log.ts';
import { readSettings } from '../../server/base/settings.ts';
import { describeOnEngines, startServer } from '../support/server.js';

const daysAgo = (days) => new Date(Date.now() - days * 24 * 60 * 60 * 1000).toISOString();

describeOnEngines('the trash', (engine) => {
  let server, api;
  beforeEach(async () => {
    server = await startServer(engine);
    ({ api } = server);
    await api.seed('1', 'Home', ['a', 'b', 'c']);
  });

  const inTrash = async () => (await api.get('/trash')).body.map(({ kind, id }) => `${kind}/${id}`);

  async function withDatabase(work) {
    await server.stop();
    const storage = await openStorage(readSettings(server.env), createLog('silent'));
    return storage.database.write(({ db }) => work(db)).finally(storage.close);
  }

  it('gives a task back whole and in place', async () => {
    const before = (await api.patch('/projects/1/1t1', { completed: true })).body;
    await api.delete('/projects/1/1t1');
    expect((await api.get('/trash')).body[0]).to.include({
      kind: 'tasks',
      id: '1t1',
      pid: '1',
      title: 'b',
    });
    expect((await api.post('/trash/tasks/1t1/restore')).body).to.include({
      completedAt: before.completedAt,
      createdAt: before.createdAt,
    });
    expect([await api.titles('1'), await inTrash()]).to.deep.equal([['a', 'b', 'c'], []]);
    expect((await api.post('/trash/tasks/1t1/restore')).status).to.equal(404);
  });

  it('gives a project back in place, with the tasks that it had', async () => {
    await api.seed('2', 'Work');
    await api.delete('/projects/1/1t0');
    await api.delete('/projects/1');
    expect(await inTrash()).to.deep.equal(['projects/1']);
    expect((await api.post('/trash/projects/1/restore')).status).to.equal(200);
    expect((await api.get('/projects?fields=pid')).body).to.deep.equal([
      { pid: '1' },
      { pid: '2' },
    ]);
    expect([await api.titles('1'), await inTrash()]).to.deep.equal([['b', 'c'], ['tasks/1t0']]);
  });

  it('deletes for good only what is in it, history included', async () => {
    expect((await api.delete('/trash/projects/1')).status).to.equal(404);
    await api.patch('/projects/1/1t0', { descr: 'Renamed' });
    await api.delete('/projects/1/1t0');
    expect((await api.delete('/trash/tasks/1t0')).body).to.deep.equal({ pid: '1', tid: '1t0' });
    await api.delete('/projects/1');
    expect((await api.delete('/trash/projects/1')).body).to.deep.equal({ pid: '1' });
    expect(
      await withDatabase((db) => db.selectFrom('activity').selectAll().execute()),
    ).to.deep.equal([]);
  });

  it('keeps things for 30 days, and replies to an Idempotency-Key for one', async () => {
    await api.seed('2', 'Old');
    await api.post('/projects/1', { descr: 'd' }, { 'Idempotency-Key': 'old' });
    for (const path of ['/projects/1/1t0', '/projects/1/1t1', '/projects/2'])
      await api.delete(path);
    await withDatabase(async (db) => {
      await db
        .updateTable('tasks')
        .set({ deletedAt: daysAgo(31) })
        .where('tid', '=', '1t0')
        .execute();
      await db
        .updateTable('tasks')
        .set({ deletedAt: daysAgo(29) })
        .where('tid', '=', '1t1')
        .execute();
      await db
        .updateTable('projects')
        .set({ deletedAt: daysAgo(31) })
        .where('pid', '=', '2')
        .execute();
      await db
        .updateTable('replies')
        .set({ createdAt: daysAgo(1.01) })
        .execute();
    });
    await server.start();
    expect(
      await withDatabase((db) => db.selectFrom('replies').select('key').execute()),
    ).to.deep.equal([]);
    await server.start();
    expect(await inTrash()).to.deep.equal(['tasks/1t1']);
  });
});
