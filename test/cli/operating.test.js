import { once } from 'node:events';
import http from 'node:http';
import { expect } from 'chai';
import { request } from '../support/client.js';
import { onTestEnd } from '../support/hooks.js';
import { query } from '../support/postgres.js';
import { runCli, spawnServer } from '../support/process.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';

describeOnEngines('lockstep probe', (engine) => {
  async function expectNothingLeft({ api }) {
    expect([(await api.get('/projects')).body, (await api.get('/trash')).body]).to.deep.equal([
      [],
      [],
    ]);
  }

  it('prints its timings and leaves nothing behind', async () => {
    const server = await startServer(engine);
    const { code, stdout } = await runCli(['probe', server.url]);
    expect(code).to.equal(0);
    expect(stdout)
      .to.match(/^create project +[\d.]+ ms$/m)
      .and.match(/^render /m)
      .and.match(/^total /m);
    await expectNothingLeft(server);
  });

  it('fails on a page that is wrong, and still cleans up', async () => {
    const server = await startServer(engine);
    const proxy = http.createServer((incoming, outgoing) => {
      if (!incoming.url.startsWith('/data')) return outgoing.end('An empty page');
      const { method, headers } = incoming;
      incoming.pipe(
        http.request(server.url + incoming.url, { method, headers }, (reply) =>
          reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
        ),
      );
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    onTestEnd(() => proxy.close());

    const { code, stderr } = await runCli(['probe', `http://127.0.0.1:${proxy.address().port}`]);
    expect([code, stderr]).to.deep.equal([
      1,
      'lockstep: The probe failed at "render": the reply lacks the task\n',
    ]);
    await expectNothingLeft(server);
    await server.stop();
    expect((await runCli(['probe', server.url])).stderr).to.match(/ECONNREFUSED/);
  });
});

describe('watching a server', () => {
  it('logs each request as JSON with its id, and nothing that a user typed, on PostgreSQL', async () => {
    const env = await newDatabase('postgres');
    const server = await spawnServer({
      ...env,
      DATABASE_URL: env.DATABASE_URL.replace('@', ':private@'),
    });
    await server.api.seed('1', 'private');
    await server.api.get('/projects?search=name=private');
    await request(`${server.url}/private`);
    await request(`${server.url}/data/v2/projects`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: 'private',
    });
    // PostgreSQL's own error quotes the row.
    await query(env.DATABASE_URL, 'alter table tasks add check (false)');
    const failed = await server.api.post('/projects/1', { descr: 'private' });
    const { stdout, stderr } = await server.stop();

    expect(failed.status).to.equal(500);
    expect(failed.text).not.to.match(/tasks|check|\.js/);
    expect(stdout + stderr).not.to.include('private');
    const lines = stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines).to.have.length(5);
    expect(lines[4]).to.include({
      level: 'error',
      requestId: failed.headers['x-request-id'],
      route: '/data/v2/projects/:pid',
      status: 500,
    });
    expect(lines[4].error.code).to.equal('23514');
  });

  it('serves metrics only when they are switched on', async () => {
    expect((await request(`${(await startServer()).url}/metrics`)).status).to.equal(404);
    const { url } = await spawnServer(await newDatabase(), { args: ['--metrics'] });
    expect((await request(`${url}/healthz`)).status).to.equal(200);
    expect((await request(`${url}/metrics`)).text).to.include(
      'lockstep_http_request_duration_seconds_count{method="GET",route="/healthz",status="200"} 1',
    );
  });
});
