import fs from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { requestBackup } from '../app/control';
import { loadFolder, loadPostgres } from '../backups/load';
import { withBackup } from '../backups/readArchive';
import { archiveOf, saveArchive } from '../backups/writeArchive';
import { SetupError } from '../base/errors';
import type { Settings } from '../base/settings';
import { dumpOf } from '../db/dump';
import { FolderFiles } from '../db/files/folderFiles';
import { PostgresFiles } from '../db/files/postgresFiles';
import { withMaintenance } from '../db/postgres/maintenance';
import { JOURNAL_FILE, SNAPSHOT_FILE } from '../db/sqljs/folder';
import { connectToOwner } from '../db/sqljs/folderLock';
import { describeContents, printProgress, warnOfMissing } from './report';

export async function backup(settings: Settings, name: string): Promise<void> {
  const file = path.resolve(name);
  refuseTarget(file);
  console.error('Reading the data…');
  await withArchive(settings, (archive) => {
    console.error('Writing the backup…');
    return saveArchive(file, archive);
  });
  console.error('Checking the backup…');
  await withBackup(file, async ({ memory, missingFiles }) => {
    console.log(`Backed up ${await describeContents(memory)} to ${file}`);
    warnOfMissing(missingFiles);
  });
  if (settings.databaseUrl) await noteBackup(settings.databaseUrl);
}

/** The administrator's page shows this. A standby, or a database of an older release, cannot note it. */
async function noteBackup(url: string): Promise<void> {
  const lastBackupAt = new Date().toISOString();
  await withMaintenance(url, 'write', ({ db }) =>
    db.updateTable('instance').set({ lastBackupAt }).execute(),
  ).catch(() => undefined);
}

/** Refuses to write over a folder, a device or a database's own file, but not an ordinary file. */
export function refuseTarget(file: string): void {
  if ([SNAPSHOT_FILE, JOURNAL_FILE].includes(path.basename(file))) {
    throw new SetupError(
      `That is the name of the database's own file. Do not name it ${path.basename(file)}.`,
    );
  }
  if (!fs.existsSync(path.dirname(file)))
    throw new SetupError(`There is no folder ${path.dirname(file)}.`);
  if (fs.existsSync(file) && !fs.lstatSync(file).isFile())
    throw new SetupError(`${file} is not a regular file.`);
}

async function withArchive(
  { dataDir, databaseUrl }: Settings,
  save: (archive: Readable) => Promise<void>,
): Promise<void> {
  if (databaseUrl) {
    return withMaintenance(databaseUrl, 'read', async (postgres) => {
      const memory = await loadPostgres(postgres, printProgress());
      await save(archiveOf(await dumpOf(memory.export()), PostgresFiles.within(postgres)));
    });
  }
  const owner = fs.existsSync(dataDir) && (await connectToOwner(dataDir));
  if (owner) return save(await requestBackup(owner));
  // Reading needs no lock, so a server may start meanwhile.
  const { memory } = await loadFolder(dataDir);
  return save(archiveOf(await dumpOf(memory.export()), new FolderFiles(dataDir)));
}
