import fs from 'node:fs/promises';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { messageOf, SetupError } from '../base/errors';
import { Zip } from '../base/zip';
import { countRows, requireSameCounts, tablesIn } from '../db/dump';
import type { FileSource } from '../db/files/fileStore';
import { FolderFiles } from '../db/files/folderFiles';
import { MemoryDatabase } from '../db/sqljs/memoryDatabase';
import { countMissingFiles, verify } from '../db/verify';
import { loadFolder } from './load';
import { DATABASE_ENTRY, fileEntry, MANIFEST_ENTRY, readManifest } from './manifest';

export interface Backup {
  memory: MemoryDatabase;
  files: FileSource;
}

const SQLITE_MAGIC = Buffer.from('SQLite format 3\0');

export const NO_FILES: FileSource = { read: () => Promise.resolve(null) };

/** Opens a backup, a bare SQLite file or another data folder, having checked all of it. */
export async function withBackup<Result>(
  file: string,
  use: (backup: Backup & { missingFiles: number }) => Promise<Result>,
): Promise<Result> {
  let zip: Zip | undefined;
  const open = async (): Promise<Backup> => {
    if ((await fs.stat(file)).isDirectory())
      return { memory: (await loadFolder(file)).memory, files: new FolderFiles(file) };
    if (await isSqlite(file))
      return { memory: await MemoryDatabase.open(await fs.readFile(file)), files: NO_FILES };
    return unpack((zip = await Zip.open(file)), path.dirname(file));
  };
  const check = async (backup: Backup) => {
    await verify(backup.memory);
    return { ...backup, missingFiles: await countMissingFiles(backup.memory, backup.files) };
  };
  const refuse = (error: unknown) => {
    throw new SetupError(`${file} is not a usable backup. ${messageOf(error)}`);
  };
  try {
    return await use(await open().then(check).catch(refuse));
  } finally {
    zip?.close();
  }
}

async function isSqlite(file: string): Promise<boolean> {
  const handle = await fs.open(file);
  const start = await buffer(handle.createReadStream({ end: SQLITE_MAGIC.length - 1 }));
  return start.equals(SQLITE_MAGIC);
}

async function unpack(zip: Zip, folder: string): Promise<Backup> {
  const whole = (name: string) => {
    if (!zip.entries.has(name)) throw new SetupError(`It holds no ${name}.`);
    return buffer(zip.read(name));
  };
  const manifest = readManifest((await whole(MANIFEST_ENTRY)).toString());
  const memory = await MemoryDatabase.open(await whole(DATABASE_ENTRY));
  requireSameCounts(manifest.rows, await countRows(memory.transaction, tablesIn(memory)));
  if (manifest.sharedFiles) {
    const files = new FolderFiles(folder);
    const there = new Set(await files.list());
    if (manifest.sharedFiles.every((aid) => there.has(aid))) return { memory, files };
    throw new SetupError(
      `It shares its attachments with other backups, and needs all of ${files.folder.path} beside it.`,
    );
  }
  const read = (name: string) => (zip.entries.has(name) ? zip.read(name) : null);
  return { memory, files: { read: (aid) => Promise.resolve(read(fileEntry(aid))) } };
}
