import { expect } from 'chai';
import { describeOnEngines, startServer } from '../support/server.js';

describeOnEngines('projects', (engine) => {
  let api;
  beforeEach(async () => ({ api } = await startServer(engine)));

  it('starts with none, and one local user', async () => {
    expect((await api.get('/projects')).body).to.deep.equal([]);
    expect((await api.get('/me')).body).to.include.all.keys('uid', 'email', 'name', 'zone');
  });

  it('creates one at its Location', async () => {
    const { status, headers, body } = await api.post('/projects', { name: 'Home' });
    expect([status, headers.location]).to.deep.equal([201, `/data/v2/projects/${body.pid}`]);
    expect(body).to.deep.include({ name: 'Home', descr: '', pending: 0, version: 1, tasks: [] });
    expect((await api.get(`/projects/${body.pid}`)).body).to.deep.equal(body);
  });

  it('lists them in the order of creation, with counts and chosen fields', async () => {
    await api.seed('9', 'First', ['a', 'b', 'c']);
    await api.seed('1', 'Second');
    await api.run(['task/complete', { tid: '9t0' }]);
    expect((await api.get('/projects?fields=pid,pending,done')).body).to.deep.equal([
      { pid: '9', pending: 2, done: 1 },
      { pid: '1', pending: 0, done: 0 },
    ]);
  });

  it('searches one field, ignoring case and taking the text literally', async () => {
    const names = [
      'Spanish Omelette',
      '100% a_b',
      'ÜBUNG Straße',
      'x=y',
      "'; drop table projects --",
    ];
    for (const name of names) await api.post('/projects', { name });
    const cases = { oMELETTE: 0, '%': 1, _: 1, übung: 2, STRASSE: 2, '=y': 3, "';": 4 };
    for (const [text, index] of Object.entries(cases)) {
      const { body } = await api.get(
        `/projects?fields=name&search=name=${encodeURIComponent(text)}`,
      );
      expect(body, text).to.deep.equal([{ name: names[index] }]);
    }
  });

  it('refuses unknown fields in a query', async () => {
    for (const query of [
      'fields=nope',
      'fields=constructor',
      'fields=',
      'search=nope=1',
      'search=name',
      'fields=pid&fields=name',
    ]) {
      expect((await api.get(`/projects?${query}`)).status, query).to.equal(400);
    }
  });

  it('gives tasks as summaries, in full, or not at all', async () => {
    await api.seed('1', 'Home', ['a']);
    const read = async (query) => (await api.get(`/projects/1${query}`)).body;
    expect((await read('')).tasks).to.deep.equal([{ tid: '1t0', descr: 'a', completed: false }]);
    expect((await read('?view=full')).tasks).to.deep.equal([await read('/1t0')]);
    expect(await read('?view=bare')).not.to.have.property('tasks');
  });

  for (const method of ['put', 'patch']) {
    it(`changes only the named fields by ${method}, and takes back what it gave`, async () => {
      await api.post('/projects', { pid: '1', name: 'Home', descr: 'Keep' });
      const { body } = await api[method]('/projects/1', { name: 'House' });
      expect(body).to.include({ name: 'House', descr: 'Keep', version: 2 });
      expect(
        (await api[method]('/projects/1', { ...body, pending: 9, pid: '2' })).body,
      ).to.deep.equal(body);
    });
  }

  it('deletes one with its tasks, and never reuses the ids', async () => {
    await api.seed('25', 'Home', ['a']);
    await api.seed('2', 'Work');
    expect((await api.delete('/projects/25')).body).to.deep.equal({ pid: '25' });
    expect((await api.get('/projects/25/25t0')).status).to.equal(404);
    expect((await api.get('/tasks')).body.items).to.deep.equal([]);

    await api.run(['project/purge', { pid: '25' }]);
    expect((await api.post('/projects', { pid: '25', name: 'Again' })).status).to.equal(409);
    expect((await api.post('/projects/2', { tid: '25t0', descr: 'Again' })).status).to.equal(409);
  });
});
