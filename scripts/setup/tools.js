import fs from 'node:fs';
import path from 'node:path';
import { root, runNpm } from './run.js';

/** The first of the programs that is on the PATH, or at the absolute path given. */
export function findProgram(candidates) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return candidates
    .flatMap((name) => folders.map((folder) => path.resolve(folder, name)))
    .find((file) => fs.existsSync(file));
}

/** Installs a large package that only tests need into a cache, once, and returns its folder. */
export async function cachedPackage(name, version, unpack) {
  const cache = path.join(
    root,
    'node_modules/.cache/lockstep',
    `${name.replace(/\W/g, '')}-${version}`,
  );
  const folder = path.join(cache, 'node_modules', name);
  const ready = path.join(cache, 'ready');
  if (fs.existsSync(ready)) return folder;

  console.error(`Installing ${name} for the tests…`);
  fs.rmSync(cache, { recursive: true, force: true });
  fs.mkdirSync(cache, { recursive: true });
  fs.writeFileSync(path.join(cache, 'package.json'), '{}');
  runNpm(['install', '--ignore-scripts', `${name}@${version}`], cache);
  await unpack(folder);
  fs.writeFileSync(ready, '');
  return folder;
}
