import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { startPostgres } from '../setup/postgres.js';
import { root } from '../setup/run.js';

const LOCKSTEP = 'scripts/lockstep.js';
const ACCOUNT = { email: 'bench@example.com', password: 'a password for the benchmark' };

// Each server and each folder has its own clean-up.
process.setMaxListeners(50);

export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lockstep-bench-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A server in a process of its own, on loopback, which prints its address. */
async function startServer(args, env) {
  const child = spawn(process.execPath, args, {
    env: environment(env),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.prependListener('exit', () => child.kill('SIGKILL'));
  return {
    pid: child.pid,
    url: /http:\S+/.exec(await once(child.stdout, 'data'))[0],
    stop: (signal = 'SIGTERM') => (child.kill(signal), once(child, 'exit')),
  };
}

/** Gives the data to an account, which `signIn` then uses. */
export function addAccount(env, build = root, email = ACCOUNT.email) {
  execFileSync(process.execPath, [path.join(build, LOCKSTEP), 'user', 'add', email], {
    env: environment(env),
    input: ACCOUNT.password,
  });
}

/** Runs the production build in a folder, which by default is this one. */
export async function serve(env, args = [], build = root) {
  const started = performance.now();
  const { pid, url, stop } = await startServer([path.join(build, LOCKSTEP), 'serve', ...args], env);
  const headers = { 'Content-Type': 'application/json' };

  async function call(method, address, body, moreHeaders) {
    const response = await fetch(url + address, {
      method,
      headers: { ...headers, ...moreHeaders },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${address} answered ${response.status}: ${text}`);
    return text;
  }
  await call('GET', '/healthz');

  return {
    pid,
    url,
    call,
    readyMs: performance.now() - started,
    stop,
    headers,
    /** A new server takes its daily backup and fills its task index. This waits until it only idles. */
    async untilIdle() {
      for (let slowest = Infinity; slowest > 25;) {
        slowest = 0;
        for (const until = performance.now() + 2_000; performance.now() < until;) {
          const asked = performance.now();
          await call('GET', '/healthz');
          slowest = Math.max(slowest, performance.now() - asked);
        }
      }
    },
    async signIn(email = ACCOUNT.email) {
      const body = new URLSearchParams({ ...ACCOUNT, email });
      const form = { method: 'POST', body, redirect: 'manual' };
      const response = await fetch(`${url}/login`, form);
      [headers.Cookie] = response.headers.getSetCookie()[0].split(';');
      return this;
    },
    megabytes: ({ withChildren = true } = {}) =>
      process.platform === 'linux' ? residentBytes(pid, withChildren) / 1e6 : NaN,
  };
}

/** The memory of a process and its children. Only Linux tells. */
function residentBytes(pid, withChildren = true) {
  try {
    const [, kilobytes = 0] =
      /VmRSS:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8')) ?? [];
    if (!withChildren) return kilobytes * 1024;
    const children =
      fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + residentBytes(child), kilobytes * 1024);
  } catch (error) {
    // A child may end between the two reads.
    if (['ENOENT', 'ESRCH'].includes(error.code)) return 0;
    throw error;
  }
}

function environment(env) {
  return { ...process.env, HOST: '', DATABASE_URL: '', PORT: '0', LOG_LEVEL: 'warn', ...env };
}

/** Calls `measure` with the name and the settings of a new, empty database of each kind. */
export async function onBothEngines(measure) {
  await measure('embedded', { DATA_DIR: scratchFolder() });
  const postgres = await startPostgres({ fsync: true });
  try {
    await measure('PostgreSQL', {
      DATA_DIR: scratchFolder(),
      DATABASE_URL: postgres.urlOf('postgres'),
    });
  } finally {
    await postgres.remove();
  }
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export function printFigures(title, figures) {
  console.log(`\n${title}`);
  for (const [name, value] of Object.entries(figures)) {
    console.log(`  ${name.padEnd(52)}${value.toFixed(value < 100 ? 1 : 0).padStart(8)}`);
  }
}
