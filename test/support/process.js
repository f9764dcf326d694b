import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { restClient } from './client.js';
import { root } from './files.js';
import { onTestEnd } from './hooks.js';

/** A short-lived process would spend a third of its time optimizing SQLite's WebAssembly. */
export const LOCKSTEP = [
  process.execPath,
  '--liftoff-only',
  path.join(root, 'scripts/lockstep.js'),
];

/** A developer's own settings must not send a test to their real data. */
const inherited = { ...process.env, HOST: '', DATA_DIR: '', DATABASE_URL: '', BASE_URL: '' };

/** Given this setting, Node reads all root certificates at each start. Only npm needs the machine's. */
const NO_CERTIFICATES = { NODE_EXTRA_CA_CERTS: undefined };

export function launch([program, ...args], { env, cwd } = {}) {
  const usual = { ...inherited, ...(program !== 'npm' && NO_CERTIFICATES), PORT: '0' };
  const child = spawn(program, args, { cwd, env: { ...usual, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].on('data', (chunk) => (output[name] += chunk));

  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  const stop = (signal = 'SIGTERM') => (child.kill(signal), ended);
  onTestEnd(() => stop('SIGKILL'));
  return { child, output, ended, stop };
}

/** Settings under which a process's clock starts at `time`, and runs on from there. */
export function clockAt(time) {
  return {
    CLOCK_START: time,
    NODE_OPTIONS: `--import=${new URL('shiftedClock.js', import.meta.url)}`,
  };
}

/** Runs `lockstep` to its end. */
export function runCli(args, env, input = '') {
  const { child, ended } = launch([...LOCKSTEP, ...args], { env });
  child.stdin.on('error', () => {}).end(input);
  return ended;
}

/** `lockstep serve` in a process of its own. */
export async function spawnServer(env, { command = LOCKSTEP, args = [], cwd } = {}) {
  const running = launch([...command, 'serve', ...args], { env, cwd });
  const url = await new Promise((resolve, reject) => {
    running.child.stdout.on('data', () => {
      const [address] = /http:\S+/.exec(running.output.stdout) ?? [];
      if (address) resolve(address);
    });
    running.ended.then(({ stderr }) => reject(new Error(`The server did not start: ${stderr}`)));
  });
  return { ...running, url, api: restClient(url) };
}
