import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../..');

/** Runs a Node program to its end, and exits if it fails. */
export function runNode(args, options = {}) {
  exitOnFailure(spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit', ...options }));
}

/** Runs a Node program to its end, and gives its exit code. */
export async function spawnNode(args, env) {
  const [code] = await once(
    spawn(process.execPath, args, { cwd: root, stdio: 'inherit', env }),
    'exit',
  );
  return code ?? 1;
}

/** Runs npm to its end, with its output on standard error, and exits if it fails. */
export function runNpm(args, cwd = root) {
  // A global install from git hands its own settings down to `prepare`, which installs locally.
  const local = [...args, '--global=false', '--dry-run=false', '--no-audit', '--no-fund'];
  const shell = process.platform === 'win32';
  exitOnFailure(spawnSync('npm', local, { cwd, stdio: ['ignore', 2, 2], shell }));
}

function exitOnFailure({ status, error }) {
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}
