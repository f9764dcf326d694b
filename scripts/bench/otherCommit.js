import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root, runNode } from '../setup/run.js';

/** The latest release, against which rates are judged unless `BENCH_AGAINST` names another commit. */
const RELEASE = 'd82c2f4';

/** Builds another commit with its own dependencies, once, and gives its short name and its folder. */
export function buildOtherCommit() {
  const git = (...args) => execFileSync('git', args, { cwd: root, maxBuffer: Infinity });
  const wanted = `${process.env.BENCH_AGAINST ?? RELEASE}^{commit}`;
  const commit = git('rev-parse', '--short', '--verify', '--end-of-options', wanted)
    .toString()
    .trim();
  // Babel and Node treat code under `node_modules` as a package's, so it is kept beside that.
  const folder = path.join(root, '.bench', commit);
  if (!fs.existsSync(path.join(folder, 'package.json'))) {
    fs.mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x', '-C', folder], { input: git('archive', commit) });
  }
  runNode(['scripts/build.js'], { cwd: folder });
  return { commit, folder };
}

/** Seeds with that commit's own code, since it may not be able to open this one's schema. */
export function seedWith(folder, env, sizes) {
  const program = `
    const { seedWorkspace } = await import('./scripts/bench/workspace.js');
    console.log(JSON.stringify(await seedWorkspace(...JSON.parse(process.argv[1]))));`;
  // Older commits have no macros, and so no loader of their own.
  const loader = './scripts/setup/typescript.js';
  const args = [
    `--import=${fs.existsSync(path.join(folder, loader)) ? loader : 'tsx'}`,
    '--input-type=module',
    '--eval',
    program,
    JSON.stringify([env, sizes]),
  ];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' }));
}
