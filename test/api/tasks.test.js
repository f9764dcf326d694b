import { expect } from 'chai';
import { describeOnEngines, startServer } from '../support/server.js';
import { times } from '../support/waiting.js';

describeOnEngines('tasks', (engine) => {
  let api;
  beforeEach(async () => {
    ({ api } = await startServer(engine));
    await api.seed('1', 'Home', ['First']);
    await api.seed('2', 'Work', ['Other']);
  });

  it('adds one last, with its title as given', async () => {
    const descr = '  Pay rent tomorrow p1 @home 🏠 ';
    const { status, headers, body } = await api.post('/projects/1', { tid: '0', descr });
    expect([status, headers.location]).to.deep.equal([201, '/data/v2/projects/1/0']);
    expect(body).to.include({ tid: '0', pid: '1', descr, completed: false, completedAt: null });
    expect(await api.titles('1')).to.deep.equal(['First', descr]);
  });

  it('keeps the order past the point where ranks mix cases', async () => {
    await api.seed('3', 'Long', 130);
    expect(await api.titles('3')).to.deep.equal(times(130, (index) => `Task ${index}`));
  });

  it('leaves every other field alone when one is patched', async () => {
    const before = (await api.patch('/projects/1/1t0', { completed: true })).body;
    const after = (await api.patch('/projects/1/1t0', { descr: 'New' })).body;
    expect(before.completedAt).to.match(/^\d{4}-.*Z$/);
    expect(after).to.deep.equal({
      ...before,
      descr: 'New',
      version: 3,
      updatedAt: after.updatedAt,
    });
    expect((await api.put('/projects/1/1t0', after)).body).to.deep.equal(after);
    expect((await api.put('/projects/1/1t0', { completed: false })).body.completedAt).to.equal(
      null,
    );
  });

  it('saves 20 that are created at once', async () => {
    const titles = times(20, (index) => `Racer ${index}`);
    const replies = await Promise.all(titles.map((descr) => api.post('/projects/1', { descr })));
    expect(replies.map(({ status }) => status)).to.deep.equal(times(20, () => 201));
    expect(await api.titles('1')).to.have.members(['First', ...titles]);
    expect((await api.get('/projects/1')).body.pending).to.equal(21);
  });

  it('gives a contested id to exactly one', async () => {
    const replies = await Promise.all(
      times(10, (index) => api.post(`/projects/${1 + (index % 2)}`, { tid: '7', descr: 'x' })),
    );
    expect(replies.map(({ status }) => status).sort()).to.deep.equal([201, ...times(9, () => 409)]);
  });

  it('moves one to the end of another project', async () => {
    expect((await api.patch('/projects/1/1t0', { pid: '2' })).body).to.include({
      pid: '2',
      version: 2,
    });
    expect(await api.titles('2')).to.deep.equal(['Other', 'First']);
    expect((await api.get('/projects/1/1t0')).status).to.equal(404);
  });

  it('applies all of a patch or none of it', async () => {
    expect((await api.patch('/projects/1/1t0', { descr: 'New', pid: '99' })).status).to.equal(404);
    expect(await api.titles('1')).to.deep.equal(['First']);
  });

  it('deletes one, but only through its own project', async () => {
    expect((await api.delete('/projects/2/1t0')).status).to.equal(404);
    expect((await api.delete('/projects/1/1t0')).body).to.deep.equal({ pid: '1', tid: '1t0' });
    expect((await api.get('/projects/1')).body).to.deep.include({ pending: 0, tasks: [] });
  });

  it('lists them across projects, a page at a time', async () => {
    await api.seed('3', 'More', 3);
    await api.run(['task/complete', { tid: '3t1' }]);
    const pages = [];
    for (let cursor = ''; cursor !== null;) {
      const { body } = await api.get(`/tasks?limit=2${cursor}`);
      pages.push(body.items.map(({ tid }) => tid));
      cursor = body.next && `&cursor=${body.next}`;
    }
    expect(pages).to.deep.equal([['1t0', '2t0'], ['3t0', '3t1'], ['3t2']]);
    const { body } = await api.get('/tasks?pid=3&completed=false');
    expect(body.items.map(({ tid }) => tid)).to.deep.equal(['3t0', '3t2']);
    for (const query of ['limit=501', 'limit=0', 'cursor=x', 'completed=1', 'colour=red']) {
      expect((await api.get(`/tasks?${query}`)).status, query).to.equal(400);
    }
  });
});
