#!/usr/bin/env node
import path from 'node:path';

// Express and other packages outside the bundle read their mode when they load.
process.env.NODE_ENV = 'production';

const { main } = await import('../dist/server/cli.js');
await main(process.argv, path.resolve(import.meta.dirname, '..'));
