import { ensureBuilt } from './setup/build.js';

ensureBuilt({ force: process.argv.includes('--force') });
