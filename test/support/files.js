import { hash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestEnd } from './hooks.js';

export const root = path.resolve(import.meta.dirname, '../..');

export function temporaryFolder(onEnd = onTestEnd) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lockstep-'));
  onEnd(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The project as a fresh clone would have it, with any uncommitted edits. */
export function copyOfSources() {
  const folder = temporaryFolder();
  const isSource = (file) =>
    !/^(node_modules|dist|coverage|\.git|\.bench)$/.test(path.relative(root, file));
  fs.cpSync(root, folder, { recursive: true, filter: isSource });
  return folder;
}

/** A hash of each regular file, to show that none has changed. */
export function fingerprint(folder) {
  const files = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name, hash('sha1', fs.readFileSync(path.join(folder, name)))]),
  );
}
