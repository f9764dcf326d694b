#!/usr/bin/env node
import path from 'node:path';

// React picks its build when it loads, and the bundle is made for the production one.
process.env.NODE_ENV = 'production';

const { main } = await import('../dist/server/cli.js');
await main(process.argv, path.resolve(import.meta.dirname, '..'));
