import fs from 'node:fs';
import path from 'node:path';
import { root, runNpm } from './run.js';

/** Installs the locked dependencies, unless they are all there. */
export function ensureInstalled() {
  const { packages } = readJson('package-lock.json');
  const complete = Object.entries(packages).every(
    ([folder, { version, optional, devOptional }]) =>
      !folder || optional || devOptional || readJson(folder, 'package.json')?.version === version,
  );
  if (complete) return;

  console.error('Installing dependencies…');
  runNpm(['ci', '--include=dev', '--ignore-scripts']);
}

function readJson(...names) {
  const file = path.join(root, ...names);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined;
}
