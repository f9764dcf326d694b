import fs from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { requestBackup } from '../control';
import { loadFolder, loadPostgres } from '../backups/load';
import { openBackup } from '../backups/readArchive';
import { archiveOf, saveArchive } from '../backups/writeArchive';
import { dumpOf } from '../db/dump';
import { withMaintenance } from '../db/postgres/maintenance';
import { JOURNAL_FILE, SNAPSHOT_FILE } from '../db/sqljs/folder';
import { connectToOwner } from '../db/sqljs/folderLock';
import { SetupError } from '../errors';
import type { Settings } from '../settings';
import { describeContents, printProgress } from './report';

export async function backup(settings: Settings, name: string): Promise<void> {
  const file = path.resolve(name);
  refuseTarget(file);
  console.error('Reading the data…');
  const archive = await takeArchive(settings);
  console.error('Writing the backup…');
  await saveArchive(file, archive);
  console.error('Checking the backup…');
  console.log(`Backed up ${await describeContents(await openBackup(file))} to ${file}`);
}

/** An earlier backup may be replaced, but not a folder, a device or a database's own file. */
function refuseTarget(file: string): void {
  if ([SNAPSHOT_FILE, JOURNAL_FILE].includes(path.basename(file))) {
    throw new SetupError(`A backup is a ZIP file. Do not name it ${path.basename(file)}.`);
  }
  if (!fs.existsSync(path.dirname(file)))
    throw new SetupError(`There is no folder ${path.dirname(file)}.`);
  if (fs.existsSync(file) && !fs.lstatSync(file).isFile())
    throw new SetupError(`${file} is not a regular file.`);
}

async function takeArchive({ dataDir, databaseUrl }: Settings): Promise<Readable> {
  if (databaseUrl) {
    const memory = await withMaintenance(databaseUrl, 'read', (postgres) =>
      loadPostgres(postgres, printProgress()),
    );
    return archiveOf(await dumpOf(memory.export()));
  }
  const owner = fs.existsSync(dataDir) && (await connectToOwner(dataDir));
  if (owner) return requestBackup(owner);
  // Reading needs no lock, so a server may start meanwhile.
  return archiveOf(await dumpOf((await loadFolder(dataDir)).memory.export()));
}
