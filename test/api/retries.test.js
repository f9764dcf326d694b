import { expect } from 'chai';
import { describeOnEngines, startServer } from '../support/server.js';
import { times } from '../support/waiting.js';

describeOnEngines('concurrency and retries', (engine) => {
  let server, api;
  beforeEach(async () => {
    server = await startServer(engine);
    ({ api } = server);
    await api.seed('1', 'Home', ['First']);
  });

  const tagOf = async (path) => (await api.get(path)).headers.etag;
  const key = { 'Idempotency-Key': 'once' };

  for (const path of ['/projects/1', '/projects/1/1t0']) {
    it(`answers 304 for ${path} until it changes`, async () => {
      const headers = {
        'If-None-Match': `"other", W/${await tagOf(path)}`,
        'Cache-Control': 'no-cache',
      };
      expect(await api.get(path, headers)).to.include({ status: 304, text: '' });
      await api.patch('/projects/1/1t0', { descr: 'New' });
      expect((await api.get(path, headers)).status).to.equal(200);
    });

    it(`lets one of many writes to ${path} with the same If-Match win`, async () => {
      const headers = { 'If-Match': await tagOf(path) };
      const replies = await Promise.all(
        times(10, (index) => api.patch(path, { descr: `Try ${index}` }, headers)),
      );
      expect(replies.map(({ status }) => status).sort()).to.deep.equal([
        200,
        ...times(9, () => 412),
      ]);
      expect((await api.delete(path, headers)).status).to.equal(412);
      expect(await tagOf(path)).to.equal(replies.find(({ status }) => status === 200).headers.etag);
      expect((await api.delete(path, { 'If-Match': '*' })).status).to.equal(200);
    });
  }

  it('does not count a change to its tasks against If-Match on a project', async () => {
    const headers = { 'If-Match': await tagOf('/projects/1') };
    await api.post('/projects/1', { descr: 'Second' });
    expect((await api.patch('/projects/1', { name: 'House' }, headers)).status).to.equal(200);
  });

  it('tags each view apart', async () => {
    const tags = await Promise.all(
      ['', '?view=full', '?view=bare'].map((view) => tagOf(`/projects/1${view}`)),
    );
    expect(new Set(tags).size).to.equal(3);
  });

  it('repeats the first reply to an Idempotency-Key, also after a restart', async () => {
    const send = async () => {
      const { status, text, headers } = await server.api.post(
        '/projects/1',
        { descr: 'Once' },
        key,
      );
      return { status, text, location: headers.location, etag: headers.etag };
    };
    const [first, ...racing] = await Promise.all(times(10, send));
    await server.restart();
    expect([...racing, await send()]).to.deep.equal(times(10, () => first));
    expect(await api.titles('1')).to.deep.equal(['First', 'Once']);
  });

  it('repeats a delete, and a refusal', async () => {
    await api.delete('/projects/1/1t0', key);
    expect((await api.delete('/projects/1/1t0', key)).status).to.equal(200);

    const early = () => api.post('/projects/2', { descr: 'x' }, { 'Idempotency-Key': 'early' });
    expect((await early()).status).to.equal(404);
    await api.seed('2', 'Late');
    expect((await early()).status).to.equal(404);
  });

  it('refuses the same key for another request', async () => {
    await api.post('/projects/1', { descr: 'Once' }, key);
    expect((await api.post('/projects/1', { descr: 'Twice' }, key)).status).to.equal(422);
    expect((await api.patch('/projects/1', { descr: 'Once' }, key)).status).to.equal(422);
  });
});
