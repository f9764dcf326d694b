import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { browserConfig } from './browser.js';
import { serverConfig } from './server.js';
import { root } from './shared.js';

const production = { development: false };
const result = await promisify(webpack)([browserConfig(production), serverConfig(production)]);

if (result.hasErrors() || result.hasWarnings()) {
  console.error(result.toString('errors-warnings'));
  process.exit(1);
}

const entryFiles = result.stats[0].compilation.entrypoints.get('main').getFiles();
fs.writeFileSync(path.join(root, 'dist/entry-files.json'), JSON.stringify(entryFiles));
