import path from 'node:path';
import type { Readable } from 'node:stream';
import { FolderFiles } from '../db/files/folderFiles';
import type { EmbeddedDatabase } from '../db/sqljs/embeddedDatabase';
import { createFolder, type Folder } from '../db/sqljs/folder';
import { listDailies, tidyDailies } from './earlierDailies';
import { archiveOf, saveArchive } from './writeArchive';

export function backupsIn(dataDir: string): string {
  return path.join(dataDir, 'backups');
}

/** Returns the time in a form that sorts, and that any file system allows in a name. */
export function timeStamp(): string {
  return new Date().toISOString().replace(/[:.]/g, '-');
}

/** Takes today's backup unless there is one, and only then touches the earlier ones. */
export async function takeDailyBackup(
  database: EmbeddedDatabase,
  dataDir: string,
  backUp: () => Promise<Readable>,
  now = new Date(),
): Promise<void> {
  const folder = backupsIn(dataDir);
  const today = `daily-${now.toISOString().slice(0, 10)}.zip`;
  if ((await listDailies(folder)).some(({ name }) => name === today)) return tidyDailies(folder);

  // A backup of an empty database must not push out an older one that holds data.
  const project = await database.read(({ db }) =>
    db.selectFrom('projects').select('pid').limit(1).executeTakeFirst(),
  );
  if (!project) return;

  await keepBackup(dataDir, today, await backUp());
  return tidyDailies(folder);
}

export async function backUpBeforeMigrating(
  database: EmbeddedDatabase,
  folder: Folder,
): Promise<void> {
  const dump = await database.dump();
  const name = `before-migration-from-${dump.schemaVersion}.zip`;
  await keepBackup(folder.path, name, archiveOf(dump, new FolderFiles(folder.path)));
}

/** Saves an archive among the backups, and returns its path. */
export async function keepBackup(
  dataDir: string,
  name: string,
  archive: Readable,
): Promise<string> {
  const file = path.join(backupsIn(dataDir), name);
  try {
    await createFolder(backupsIn(dataDir));
    await saveArchive(file, archive);
    return file;
  } finally {
    archive.destroy();
  }
}
