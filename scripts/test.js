import { ensureBuilt } from './setup/build.js';
import { ensureChromium } from './setup/chromium.js';
import { ensurePostgres } from './setup/postgres.js';
import { runNode } from './setup/run.js';

ensureBuilt();
await ensureChromium();
await ensurePostgres();

const options = process.argv.slice(2);
const namesFiles = options.some((option) => /^(\.\/)?test\//.test(option));
runNode([
  'node_modules/mocha/bin/mocha.js',
  ...(namesFiles ? [] : ['test/**/*.test.js']),
  ...options,
]);
