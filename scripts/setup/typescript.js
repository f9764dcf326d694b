import { register } from 'node:module';
import { register as registerTsx } from 'tsx/esm/api';

// With `node --import`, this lets tests and benchmarks import the source. Hooks run last first, so
// tsx reads each file through the one that expands the macros.
register('./macros.js', import.meta.url);
registerTsx();
