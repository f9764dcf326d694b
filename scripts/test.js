import os from 'node:os';
import { ensureBuilt } from './setup/build.js';
import { ensureChromium } from './setup/chromium.js';
import { startPostgres } from './setup/postgres.js';
import { spawnNode } from './setup/run.js';
import { EVERYDAY_FILES, SLOW_FILES } from './setup/testFiles.js';

const MOCHA = 'node_modules/mocha/bin/mocha.js';
const PARALLEL = ['--parallel', `--jobs=${Math.min(Math.max(os.availableParallelism(), 2), 8)}`];
/** A test that needs PostgreSQL says so in its title. */
const ON_POSTGRES = ['--grep', '/postgres/i'];

const options = process.argv.slice(2).filter((option) => option !== '--slow');
const isSlow = process.argv.includes('--slow');
const namesFiles = options.some((option) => /^(\.\/)?test\//.test(option));

ensureBuilt();
await ensureChromium({ warns: true });
const postgres = isSlow || namesFiles ? await startPostgres() : undefined;

// Ctrl+C ends Mocha, and this process then removes the database.
let isInterrupted = false;
process.on('SIGINT', () => (isInterrupted = true));
const env = { ...process.env, TEST_POSTGRES_URL: postgres?.urlOf('postgres') };
for (const selection of listRuns()) {
  if (isInterrupted) break;
  const status = await spawnNode([MOCHA, ...selection, ...options], env);
  process.exitCode ||= status;
}
await postgres?.remove();

/** Between them, `npm test` and `npm run test:slow` run each test once. */
function listRuns() {
  if (namesFiles) return [[]];
  if (!isSlow) return [[...EVERYDAY_FILES, ...PARALLEL, ...ON_POSTGRES, '--invert']];
  return [
    [...EVERYDAY_FILES, ...PARALLEL, ...ON_POSTGRES],
    [...SLOW_FILES, ...PARALLEL],
  ];
}
