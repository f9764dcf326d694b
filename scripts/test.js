import fs from 'node:fs';
import os from 'node:os';
import { ensureBuilt } from './setup/build.js';
import { ensureChromium } from './setup/chromium.js';
import { startPostgres } from './setup/postgres.js';
import { root, spawnNode } from './setup/run.js';

const MOCHA = 'node_modules/mocha/bin/mocha.js';

/** These go last, because Playwright slows down every promise in a process that has used it. */
const BROWSER = /^test\/browser\/|singleSignOn/;
/** These go first among their kind, so that no core idles while one of them finishes. */
const SLOWEST = /install|development|accessibility|wholeDay|zones|live|hydration|team/;
/** The rules, the store and the API need no browser, and no PostgreSQL on the embedded engine. */
const QUICK = /^test\/(domain|store|api)\//;

const options = process.argv.slice(2).filter((option) => option !== '--quick');
const isQuick = process.argv.includes('--quick');
const namesFiles = options.some((option) => /^(\.\/)?test\//.test(option));

ensureBuilt();
if (!isQuick) await ensureChromium({ warns: true });
const postgres = isQuick ? undefined : await startPostgres();

// Ctrl+C ends Mocha, and this process then removes the database.
process.on('SIGINT', () => {});
const env = { ...process.env, TEST_POSTGRES_URL: postgres?.urlOf('postgres') };
process.exitCode = await spawnNode([MOCHA, ...(namesFiles ? [] : selection()), ...options], env);
await postgres?.remove();

function selection() {
  const files = fs
    .readdirSync(`${root}/test`, { recursive: true })
    .map((name) => `test/${name.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.test.js') && (!isQuick || QUICK.test(file)))
    .sort(
      (a, b) =>
        BROWSER.test(a) - BROWSER.test(b) ||
        SLOWEST.test(b) - SLOWEST.test(a) ||
        a.localeCompare(b),
    );
  const jobs = Math.min(Math.max(os.availableParallelism(), 2), 8);
  const onlyEmbedded = isQuick ? ['--grep', '/postgres/i', '--invert'] : [];
  return [...files, '--parallel', `--jobs=${jobs}`, ...onlyEmbedded];
}
