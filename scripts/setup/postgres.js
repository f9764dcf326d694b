import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { librariesIn } from './debian.js';
import { ensurePostgres } from './postgresPrograms.js';

const NOBODY = { uid: 65534, gid: 65534 };

/** Where it can, a server sorts text as a language does, so that a missing `collate "C"` shows. */
const LOCALES = [
  ['--locale=C', '--locale-provider=icu', '--icu-locale=en'],
  ['--locale=en_US.UTF-8'],
  ['--locale=C'],
];

const THROW_AWAY = [
  'fsync = off',
  'full_page_writes = off',
  'wal_level = minimal',
  'max_wal_senders = 0',
  'autovacuum = off',
];

/** A throw-away server on loopback. Without `fsync` it survives its own crash, but not the machine's. */
export async function startPostgres({ fsync = false } = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lockstep-postgres-'));
  const run = await runnerIn(folder);
  const data = path.join(folder, 'data');
  const port = await freePort();

  for (const locale of LOCALES) {
    const failure = await run(
      'initdb',
      '-D',
      data,
      '-U',
      'lockstep',
      '-A',
      'trust',
      '-E',
      'UTF8',
      '--no-sync',
      ...locale,
    ).then(
      () => null,
      (error) => error,
    );
    if (!failure) break;
    if (locale === LOCALES.at(-1)) throw failure;
  }
  const settings = [
    `port = ${port}`,
    "listen_addresses = '127.0.0.1'",
    "unix_socket_directories = ''",
    ...(fsync ? [] : THROW_AWAY),
  ];
  fs.appendFileSync(path.join(data, 'postgresql.conf'), settings.join('\n'));

  const server = {
    urlOf: (database) => `postgres://lockstep@127.0.0.1:${port}/${database}`,
    start: () => run('pg_ctl', 'start', '-D', data, '-l', path.join(folder, 'log'), '--wait'),
    crash: () => run('pg_ctl', 'stop', '-D', data, '--mode=immediate'),
    async remove() {
      if (fs.existsSync(path.join(data, 'postmaster.pid'))) await server.crash();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
  await server.start();
  return server;
}

/** PostgreSQL refuses to run as root, and another user may not be able to reach the checkout. */
async function runnerIn(folder) {
  let { bin, home } = await ensurePostgres();
  const user = process.getuid?.() === 0 ? NOBODY : undefined;
  if (user) fs.chownSync(folder, user.uid, user.gid);
  if (user && home) {
    const copy = path.join(folder, 'programs');
    fs.cpSync(home, copy, { recursive: true, verbatimSymlinks: true });
    [bin, home] = [path.join(copy, path.relative(home, bin)), copy];
  }
  const env = { ...process.env, ...(home && librariesIn(home)) };
  // On Windows the server inherits the pipes of `pg_ctl` and never closes them, so output goes to a file.
  return async (program, ...args) => {
    const log = path.join(folder, `${program}.log`);
    const output = fs.openSync(log, 'a');
    const child = spawn(path.join(bin, program), args, {
      ...user,
      cwd: folder,
      env,
      stdio: ['ignore', output, output],
    });
    const [code] = await once(child, 'exit').finally(() => fs.closeSync(output));
    if (code !== 0) throw new Error(`${program} failed: ${fs.readFileSync(log, 'utf8')}`);
  };
}

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
