import fs from 'node:fs';
import { messageOf, SetupError } from './errors';

/** Returns a setting that is given as `NAME`, or in the file that `NAME_FILE` names. An empty one is not set. */
export function valueOrFile(
  name: string,
  value: string | undefined,
  file: string | undefined,
): string | undefined {
  if (!file) return value === '' ? undefined : value;
  if (value) throw new SetupError(`Set either ${name} or ${name}_FILE, and not both.`);
  let content: string;
  try {
    content = fs.readFileSync(file, 'utf8').trim();
  } catch (error) {
    throw new SetupError(`Cannot read ${name}_FILE: ${messageOf(error)}`);
  }
  // An empty DATABASE_URL would otherwise start on another store without a word.
  if (!content) throw new SetupError(`The file that ${name}_FILE names is empty.`);
  return content;
}
