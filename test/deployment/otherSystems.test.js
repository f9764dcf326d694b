import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import tls from 'node:tls';
import { expect } from 'chai';
import pg from 'pg';
import { newId } from '../../client/domain/ids.ts';
import { freePort } from '../../scripts/setup/postgres.js';
import { restClient } from '../support/client.js';
import { openStream } from '../support/events.js';
import { temporaryFolder } from '../support/files.js';
import { onTestEnd } from '../support/hooks.js';
import { launch, runCli } from '../support/process.js';
import { describeWith } from '../support/programs.js';
import { newDatabase, startServer } from '../support/server.js';
import { CLIENT, signOn } from '../support/signOn.js';
import { team } from '../support/team.js';
import { eventually, times } from '../support/waiting.js';

/** Starts a program with a configuration file, and waits until it listens. */
async function startDaemon(port, configuration, commandFor) {
  const folder = temporaryFolder();
  // Started by root, these programs go on as another user.
  fs.chmodSync(folder, 0o777);
  const file = path.join(folder, 'configuration');
  fs.writeFileSync(file, configuration(folder));
  const { stop, output } = launch(commandFor(file, folder));
  onTestEnd(() => stop());
  await eventually(async () => {
    const socket = net.connect(port, '127.0.0.1');
    await once(socket, 'connect').catch(() => Promise.reject(new Error(output.stderr)));
    socket.destroy();
  });
}

describeWith(['pgbouncer'], 'behind PgBouncer in transaction mode', (pgbouncer) => {
  it('migrates, serves, tells another process at once, and backs up and restores', async () => {
    const direct = await newDatabase('postgres');
    const [url, port] = [new URL(direct.DATABASE_URL), await freePort()];
    const settings = [
      'listen_addr = 127.0.0.1',
      `listen_port = ${port}`,
      'unix_socket_dir =',
      'auth_type = any',
      'pool_mode = transaction',
      'default_pool_size = 3',
    ];
    await startDaemon(
      port,
      () =>
        [
          '[databases]',
          `* = host=127.0.0.1 port=${url.port} user=${url.username}`,
          '[pgbouncer]',
          ...settings,
          '',
        ].join('\n'),
      (file) => [pgbouncer, ...(process.getuid() === 0 ? ['-u', 'nobody'] : []), file],
    );
    url.port = port;
    const env = { ...direct, DATABASE_URL: url.href };
    const [first, second] = await Promise.all(times(2, () => startServer('postgres', env)));

    const stream = await openStream(second.url);
    await first.api.seed('1', 'Home');
    await Promise.all(
      times(20, (at) => [first, second][at % 2].api.post('/projects/1', { descr: `Task ${at}` })),
    );
    await first.api.post('/projects/1', { descr: 'Last' });
    await eventually(() => expect(stream.events.at(-1).seqs).to.deep.equal({ 1: 22 }));

    const file = path.join(temporaryFolder(), 'backup.zip');
    for (const command of ['backup', 'restore'])
      expect((await runCli([command, file], env)).stdout).to.include('21 tasks');
    expect((await second.api.get('/status')).body.store).to.match(/^PostgreSQL \d/);
  });
});

describeWith(['nginx'], 'behind nginx that compresses', (nginx) => {
  it('keeps ETags, ranges and live updates working, and tells of an untrusted proxy', async () => {
    const server = await startServer();
    const [ana] = await team(server.url, 'ana');
    await ana.api.seed('1', 'Home', ['Milk']);
    const port = await freePort();
    await startDaemon(
      port,
      (folder) => `daemon off; master_process off; pid ${folder}/pid; events {}
        http {
          access_log off; gzip on; gzip_types *; gzip_min_length 1;
          ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((each) => `${each}_temp_path ${folder};`).join(' ')}
          server { listen 127.0.0.1:${port}; location / {
            proxy_pass ${server.url.replace('localhost', '127.0.0.1')}; proxy_http_version 1.1;
            proxy_set_header Host $http_host; proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
          } }
        }`,
      (file) => [nginx, '-e', 'stderr', '-c', file],
    );
    const url = `http://127.0.0.1:${port}`;
    const api = restClient(url, ana.headers);
    const zipped = await fetch(`${url}/data/v2/projects/1/1t0`, { headers: ana.headers });
    const etag = zipped.headers.get('ETag');
    expect([zipped.headers.get('Content-Encoding'), etag.slice(0, 2)]).to.deep.equal([
      'gzip',
      'W/',
    ]);
    expect((await api.get('/projects/1/1t0', { 'If-None-Match': etag })).status).to.equal(304);

    const stream = await openStream(url, { headers: ana.headers });
    const edit = async (descr) =>
      (await api.patch('/projects/1/1t0', { descr }, { 'If-Match': etag })).status;
    expect([await edit('Oat milk'), await edit('Soy milk')]).to.deep.equal([200, 412]);
    await eventually(() => expect(stream.events.at(-1).seqs[1]).to.equal(3));

    const { aid } = (await api.upload('/projects/1/1t0/attachments', '0123456789')).body;
    expect(
      (await api.get(`/projects/1/1t0/attachments/${aid}`, { Range: 'bytes=2-4' })).text,
    ).to.equal('234');

    const remedies = async () =>
      (await api.get('/status')).body.problems.map(({ remedy }) => remedy).join();
    expect(await remedies()).to.include('TRUST_PROXY=127.0.0.1');
    server.env.TRUST_PROXY = '127.0.0.1';
    await server.restart();
    expect(await remedies()).not.to.include('TRUST_PROXY');
  });
});

describe('the state of the server', () => {
  it('names what a proxy leaves out, and an address that is not the one in use', async () => {
    const server = await startServer();
    const [{ api }] = await team(server.url, 'ana');
    const topics = async (headers) =>
      (await api.get('/status', headers)).body.problems.map(({ topic }) => topic);
    expect(await topics({ 'X-Forwarded-Proto': 'https' })).to.include.members([
      'The proxy hides who is calling',
      'No address is set',
    ]);
    server.env.BASE_URL = 'https://tasks.example.com';
    await server.restart();
    expect(await topics({ Host: 'tasks.example.com:4343' })).to.include('Another address');
    expect(await topics({ Host: 'tasks.example.com' })).not.to.include('Another address');
  });
});

describeWith(['openssl'], 'a self-signed certificate', (openssl) => {
  let cert, secureContext;
  beforeEach(() => {
    const cwd = temporaryFolder();
    const subject = '-subj /CN=localhost -addext subjectAltName=DNS:localhost';
    execFileSync(
      openssl,
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert ${subject}`.split(
        ' ',
      ),
      { cwd, stdio: 'ignore' },
    );
    cert = path.join(cwd, 'cert');
    secureContext = tls.createSecureContext({
      cert: fs.readFileSync(cert),
      key: fs.readFileSync(path.join(cwd, 'key')),
    });
  });
  const secured = (socket) =>
    new tls.TLSSocket(socket, { isServer: true, secureContext }).on('error', () => {});
  async function portOf(onSocket) {
    const server = net
      .createServer((socket) => onSocket(socket.on('error', () => {})))
      .listen(0, '127.0.0.1');
    onTestEnd(() => server.close());
    await once(server, 'listening');
    return server.address().port;
  }

  it('of PostgreSQL is refused with two remedies, which both work', async () => {
    const url = new URL((await newDatabase('postgres')).DATABASE_URL);
    const real = Number(url.port);
    // The test's own database has no TLS, so this stands in front of it and agrees to the client's request.
    const port = await portOf((socket) =>
      socket.once('data', () => {
        socket.write('S');
        const front = secured(socket);
        front.pipe(net.connect(real, '127.0.0.1').on('error', () => {})).pipe(front);
      }),
    );
    url.host = `localhost:${port}`;
    const list = (query) => runCli(['user', 'list'], { DATABASE_URL: `${url}?${query}` });
    expect((await list('sslmode=require')).stderr).to.match(
      /self.signed certificate.*sslrootcert=FILE.*sslmode=no-verify/,
    );
    for (const query of ['sslmode=no-verify', `sslmode=verify-full&sslrootcert=${cert}`])
      expect((await list(query)).code).to.equal(0);
  });

  it('of a sign-on provider is named as the cause', async () => {
    const { url } = await startServer('embedded', {
      ...(await newDatabase()),
      ...CLIENT,
      OIDC_ISSUER: `https://localhost:${await portOf(secured)}`,
    });
    expect(await signOn(url)).to.match(
      /certificate of https:.* is not trusted.*NODE_EXTRA_CA_CERTS/,
    );
  });
});

describe('a PostgreSQL role that does not own the database', () => {
  it('is told the statement that mends it', async () => {
    const url = new URL((await newDatabase('postgres')).DATABASE_URL);
    const owner = new pg.Client(url.href);
    await owner.connect();
    onTestEnd(() => owner.end());
    url.username = `role${newId()}`;
    await owner.query(
      `create role ${url.username} login; revoke create on schema public from public; alter schema public owner to pg_database_owner`,
    );
    const list = () => runCli(['user', 'list'], { DATABASE_URL: url.href });
    await owner.query(/alter database .*;/.exec((await list()).stderr)[0]);
    expect((await list()).code).to.equal(0);
  });
});
