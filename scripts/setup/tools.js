import fs from 'node:fs';
import path from 'node:path';
import { root, runNpm } from './run.js';

const CACHE = path.join(root, 'node_modules/.cache/lockstep');

/** Gives the first of the programs that is on the PATH, or at the absolute path given. */
export function findProgram(candidates) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return candidates
    .flatMap((name) => folders.map((folder) => path.resolve(folder, name)))
    .find((file) => fs.existsSync(file));
}

/**
 * Fetches a program that only tests need from the first of its sources that works, and keeps it in a
 * cache. Each source fills the folder that it is given. `only` names the one to use.
 */
export async function fetchProgram(name, sources, only = process.env.TEST_TOOLS_FROM) {
  const allowed = only in sources ? [only] : Object.keys(sources);
  const folderOf = (source) => path.join(CACHE, `${name.toLowerCase()}-${source}`);
  const isReady = (source) => fs.existsSync(path.join(folderOf(source), 'ready'));

  for (const source of allowed.some(isReady) ? [] : allowed) {
    const folder = folderOf(source);
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(folder, { recursive: true });
    console.error(`Fetching ${name} for the tests (${source})…`);
    try {
      await sources[source](folder);
      fs.writeFileSync(path.join(folder, 'ready'), '');
      break;
    } catch (error) {
      console.error(`That did not work: ${error.message.trim().split('\n').at(-1)}`);
    }
  }
  const source = allowed.find(isReady);
  if (!source) throw new Error(`The tests need ${name}, and could not fetch it. Install it.`);
  return { source, folder: folderOf(source) };
}

/** Installs a package into `folder`, and gives the package's own folder. */
export function installFromNpm(folder, name, version) {
  fs.writeFileSync(path.join(folder, 'package.json'), '{}');
  runNpm(['install', '--ignore-scripts', `${name}@${version}`], folder);
  return path.join(folder, 'node_modules', name);
}

export function warnOfNpmCopy(name, npmPackage) {
  console.error(
    `Warning: using a third party's copy of ${name}, from the npm package ${npmPackage}.`,
  );
}
