import fs from 'node:fs/promises';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { messageOf, SetupError } from '../base/errors';
import { Zip } from '../base/zip';
import { countRows, requireSameCounts, tablesIn } from '../db/dump';
import type { FileSource } from '../db/files/fileStore';
import { FolderFiles } from '../db/files/folderFiles';
import { Folder, JOURNAL_FILE } from '../db/sqljs/folder';
import { MemoryDatabase } from '../db/sqljs/memoryDatabase';
import { countMissingFiles, verify } from '../db/verify';
import { loadFolder } from './load';
import { DATABASE_ENTRY, fileEntry, MANIFEST_ENTRY, readManifest } from './manifest';

export interface Backup {
  memory: MemoryDatabase;
  files: FileSource;
}

/** Reads what a backup holds, whether it is a ZIP file or has been unpacked. */
interface Parts {
  read(name: string): Promise<Buffer | null>;
  files: FileSource;
}

const SQLITE_MAGIC = Buffer.from('SQLite format 3\0');

export const NO_FILES: FileSource = { read: () => Promise.resolve(null) };

/** Opens a backup, packed or not, a bare SQLite file or another data folder, having checked all of it. */
export async function withBackup<Result>(
  file: string,
  use: (backup: Backup & { missingFiles: number }) => Promise<Result>,
): Promise<Result> {
  let zip: Zip | undefined;
  const open = async (): Promise<Backup> => {
    const outerFolder = path.dirname(path.resolve(file));
    if ((await fs.stat(file)).isDirectory()) {
      if (await isUnpackedBackup(file)) return assemble(unpackedParts(file), outerFolder);
      return { memory: (await loadFolder(file)).memory, files: new FolderFiles(file) };
    }
    if (await isSqlite(file))
      return { memory: await MemoryDatabase.open(await fs.readFile(file)), files: NO_FILES };
    return assemble(packedParts((zip = await Zip.open(file))), outerFolder);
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

/** A backup that was zipped again often lies in a folder, beside the system's own files. */
function packedParts(zip: Zip): Parts {
  const prefixes = [...zip.entries.keys()]
    .filter((name) => path.posix.basename(name) === MANIFEST_ENTRY)
    .map((name) => name.slice(0, -MANIFEST_ENTRY.length));
  if (prefixes.length > 1 && !prefixes.includes(''))
    throw new SetupError(`It holds ${prefixes.length} backups. Unpack it, and name one's folder.`);
  const prefix = prefixes.includes('') ? '' : (prefixes[0] ?? '');
  const read = (name: string) => (zip.entries.has(prefix + name) ? zip.read(prefix + name) : null);
  return {
    read: (name) => Promise.resolve(read(name)).then((content) => content && buffer(content)),
    files: { read: (aid) => Promise.resolve(read(fileEntry(aid))) },
  };
}

/** Only a backup has a manifest, and only a data folder has a journal. */
async function isUnpackedBackup(folder: string): Promise<boolean> {
  const names = await fs.readdir(folder);
  return names.includes(MANIFEST_ENTRY) && !names.includes(JOURNAL_FILE);
}

function unpackedParts(folder: string): Parts {
  return { read: (name) => new Folder(folder).read(name), files: new FolderFiles(folder) };
}

async function assemble(parts: Parts, outerFolder: string): Promise<Backup> {
  const whole = async (name: string) => {
    const bytes = await parts.read(name);
    if (bytes) return bytes;
    throw new SetupError(`It holds no ${name}.`);
  };
  const manifest = readManifest((await whole(MANIFEST_ENTRY)).toString());
  const memory = await MemoryDatabase.open(await whole(DATABASE_ENTRY));
  requireSameCounts(manifest.rows, await countRows(memory.transaction, tablesIn(memory)));
  if (!manifest.sharedFiles) return { memory, files: parts.files };

  const files = new FolderFiles(outerFolder);
  const there = new Set(await files.list());
  if (manifest.sharedFiles.every((aid) => there.has(aid))) return { memory, files };
  throw new SetupError(
    `It shares its attachments with other backups, and needs all of ${files.folder.path} beside it.`,
  );
}
