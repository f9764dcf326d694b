import { expect } from 'chai';
import { request } from '../support/client.js';
import { describeOnEngines, startServer } from '../support/server.js';

describeOnEngines('errors and limits', (engine) => {
  let api, url;
  beforeEach(async () => {
    ({ api, url } = await startServer(engine));
    await api.seed('1', 'Home', ['First']);
  });

  const raw = (method, path, body, type = 'application/json') =>
    request(`${url}/data/v2${path}`, { method, body, headers: { 'Content-Type': type } });

  function expectProblem({ status, headers, body }, expected, detail = /./) {
    expect([status, body.status]).to.deep.equal([expected, expected]);
    expect(headers['content-type']).to.match(/^application\/problem\+json/);
    expect(body.detail).to.match(detail);
  }

  it('checks form, then existence, then origin, then values', async () => {
    const foreign = { Origin: 'https://example.com' };
    expectProblem(await api.put('/projects/Nope', { name: '' }, foreign), 400, /pid/);
    expectProblem(await raw('PUT', '/projects/99', '{"name":'), 400, /JSON/);
    expectProblem(await api.put('/projects/99', { name: '' }, foreign), 404);
    expectProblem(await api.put('/projects/1', { name: '' }, foreign), 403);
    expectProblem(await api.put('/projects/1', { name: '' }), 400, /name must not be blank/);
  });

  it('names each bad field', async () => {
    const { body } = await api.post('/projects/1', { completed: 'yes', tid: 5, colour: 'red' });
    expect(body.errors).to.have.deep.members([
      { field: 'descr', message: 'is required', code: 'required', values: {} },
      { field: 'completed', message: 'must be true or false' },
      { field: 'tid', message: 'must be a string' },
      { field: 'colour', message: 'is not a known field' },
    ]);
  });

  it('refuses a body that is no JSON object', async () => {
    for (const body of [
      '[]',
      'null',
      '"text"',
      '{"__proto__":{}}',
      Buffer.from('{"name":"\xff"}', 'latin1'),
    ]) {
      expectProblem(await raw('PATCH', '/projects/1', body), 400);
    }
    expectProblem(await raw('POST', '/projects', 'name=x', 'text/plain'), 415, /application\/json/);
  });

  it('answers unknown addresses and methods', async () => {
    expectProblem(await api.get('/nothing'), 404);
    expectProblem(await api.get('/projects/%E0%A4%A'), 400);
    const reply = await api.delete('/projects');
    expectProblem(reply, 405);
    expect(reply.headers.allow).to.equal('GET, POST, HEAD');
  });

  it('takes text up to each limit, counted in characters, and names the limit beyond it', async () => {
    expect(
      (await api.post('/projects', { name: '😀'.repeat(2000), descr: '😀'.repeat(100_000) }))
        .status,
    ).to.equal(201);
    expectProblem(await api.post('/projects/1', { descr: 'x'.repeat(2001) }), 400, /2,000/);
    expectProblem(await api.patch('/projects/1', { descr: 'x'.repeat(100_001) }), 400, /100,000/);
    expectProblem(await api.patch('/projects/1', { descr: 'x'.repeat(2 ** 21) }), 413, /2 MB/);
    expect((await api.get('/projects/1')).body).to.include({ version: 1, pending: 1 });
  });

  it('refuses text that an engine would garble, and drops a leading byte order mark', async () => {
    for (const descr of ['a\0b', 'a\ud800', '\udc00a', '\uFEFF']) {
      expectProblem(await api.post('/projects/1', { descr }), 400, /descr/);
    }
    expect((await api.post('/projects/1', { descr: '\uFEFFa\uFEFF' })).body.descr).to.equal(
      'a\uFEFF',
    );
  });
});
