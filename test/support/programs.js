import fs from 'node:fs';
import path from 'node:path';

/** Returns where the first of these programs is, or undefined if the machine has none. */
export function findProgram(...names) {
  const folders = [...(process.env.PATH ?? '').split(path.delimiter), '/usr/sbin'];
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
}

/** Declares a suite that needs a program. Without it the suite is skipped, and its title says why. */
export function describeWith(names, title, suite) {
  const program = findProgram(...names);
  if (program) describe(title, () => suite(program));
  else describe.skip(`${title} (skipped: ${names[0]} is not installed)`, () => suite(program));
}
