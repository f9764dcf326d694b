import os from 'node:os';
import { ensureBuilt } from './setup/build.js';
import { runNode } from './setup/run.js';

const BENCHMARKS = [
  'targets',
  'growth',
  'storage',
  'live',
  'search',
  'longList',
  'planning',
  'history',
  'import',
  'caldav',
];

ensureBuilt();
const [name = 'targets', ...options] = process.argv.slice(2);
if (![...BENCHMARKS, 'all'].includes(name)) {
  console.error(`Choose all, or one of: ${BENCHMARKS.join(', ')}`);
  process.exit(1);
}

console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}`);
for (const each of name === 'all' ? BENCHMARKS : [name]) {
  runNode(['--import=./scripts/setup/typescript.js', `scripts/bench/${each}.js`, ...options]);
}
