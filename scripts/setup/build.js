import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { ensureInstalled } from './install.js';
import { root, runNode } from './run.js';

const SOURCES = [
  'client',
  'server',
  'public',
  'webpack',
  'lingui.config.js',
  'package.json',
  'package-lock.json',
];
const stampFile = path.join(root, 'dist/sources.sha256');

/** Installs and builds, skipping whichever is up to date. */
export function ensureBuilt({ force = false } = {}) {
  ensureInstalled();
  const stamp = hashSources();
  if (!force && fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === stamp) return;

  console.error('Building…');
  fs.rmSync(stampFile, { force: true });
  // In a process of its own, so that a server started next does not carry webpack's memory.
  runNode(['webpack/build.js']);
  fs.writeFileSync(stampFile, stamp);
}

function hashSources() {
  const hash = createHash('sha256');
  for (const file of SOURCES.flatMap(filesUnder)) {
    hash.update(file).update(fs.readFileSync(path.join(root, file)));
  }
  return hash.digest('hex');
}

function filesUnder(name) {
  const location = path.join(root, name);
  if (!fs.statSync(location).isDirectory()) return [name];
  return fs
    .readdirSync(location)
    .sort()
    .flatMap((child) => filesUnder(`${name}/${child}`));
}
