import { ensureBuilt } from './setup/build.js';

ensureBuilt();
process.argv.splice(2, 0, 'serve');
await import('./lockstep.js');
