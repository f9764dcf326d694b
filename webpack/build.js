import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { browserConfig } from './browser.js';
import { serverConfig } from './server.js';
import { root } from './shared.js';
import { styleRulesOf } from './styleRules.js';
import { workerConfig } from './worker.js';

const production = { development: false };
const [{ compilation }] = await build(browserConfig(production), serverConfig(production));
await build(workerConfig(Object.keys(compilation.assets)));

const entryFiles = compilation.entrypoints.get('main').getFiles();
fs.writeFileSync(path.join(root, 'dist/entry-files.json'), JSON.stringify(entryFiles));

const sheet = entryFiles.find((file) => file.endsWith('.css'));
const rules = styleRulesOf(fs.readFileSync(path.join(root, 'dist/assets', sheet), 'utf8'));
fs.writeFileSync(path.join(root, 'dist/style-rules.json'), JSON.stringify(rules));

async function build(...configs) {
  const result = await promisify(webpack)(configs);
  if (!result.hasErrors() && !result.hasWarnings()) return result.stats;
  console.error(result.toString('errors-warnings'));
  process.exit(1);
}
