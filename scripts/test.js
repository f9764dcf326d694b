import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ensureBuilt } from './setup/build.js';
import { ensureChromium } from './setup/chromium.js';
import { ensurePostgres } from './setup/postgres.js';
import { root, runNode } from './setup/run.js';

const MOCHA = 'node_modules/mocha/bin/mocha.js';
const IN_BROWSER = 'test/browser/*.test.js';

ensureBuilt();
await ensureChromium();
await ensurePostgres();

const options = process.argv.slice(2);
if (options.some((option) => /^(\.\/)?test\//.test(option))) {
  runNode([MOCHA, ...options]);
} else {
  // Two halves run side by side. The report of the second is held back, so that they do not mix.
  const start = (files, stdio) =>
    spawn(process.execPath, [MOCHA, ...files, ...options], { cwd: root, stdio });
  const halves = [
    start(['test/**/*.test.js', '--ignore', IN_BROWSER], 'inherit'),
    start([IN_BROWSER], 'pipe'),
  ];
  const held = [];
  for (const stream of [halves[1].stdout, halves[1].stderr])
    stream.on('data', (chunk) => held.push(chunk));
  const ends = await Promise.all(halves.map((half) => once(half, 'close')));
  process.stdout.write(Buffer.concat(held));
  process.exitCode = ends.every(([code]) => code === 0) ? 0 : 1;
}
