import { backUpBeforeMigrating } from '../backups/automatic';
import { codeOf, messageOf, SetupError } from '../base/errors';
import type { Log } from '../base/log';
import type { Settings } from '../base/settings';
import type { Stores } from '../db/files/fileStore';
import { FolderFiles } from '../db/files/folderFiles';
import { PostgresFiles } from '../db/files/postgresFiles';
import { migrate, MIGRATIONS, schemaVersion } from '../db/migrate';
import { withMaintenance } from '../db/postgres/maintenance';
import { PostgresDatabase } from '../db/postgres/postgresDatabase';
import { EmbeddedDatabase, type EmbeddedOptions } from '../db/sqljs/embeddedDatabase';
import { createFolder, Folder } from '../db/sqljs/folder';
import { lockFolder } from '../db/sqljs/folderLock';
import { nextSnapshotInWorker } from '../db/sqljs/nextSnapshot';
import { serveControl } from './control';

export interface Storage extends Stores {
  close(): Promise<void>;
}

/** Opens the database that the settings name, and brings its schema up to date. */
export async function openStorage({ dataDir, databaseUrl }: Settings, log: Log): Promise<Storage> {
  if (databaseUrl) {
    await withMaintenance(databaseUrl, 'write', migrate);
    const database = new PostgresDatabase(databaseUrl, log);
    return { database, files: new PostgresFiles(database), close: () => database.close() };
  }

  try {
    return await openDataFolder(dataDir, log);
  } catch (error) {
    if (!codeOf(error)) throw error;
    throw new SetupError(`Cannot use the data folder ${dataDir}: ${messageOf(error)}`);
  }
}

async function openDataFolder(dataDir: string, log: Log): Promise<Storage> {
  await createFolder(dataDir);
  const lock = await lockFolder(dataDir);
  try {
    const database = await openEmbedded(new Folder(dataDir), {
      log,
      makeSnapshot: nextSnapshotInWorker,
    });
    // This comes after the migrations, which need whatever room there is.
    database.keepReserve();
    const files = new FolderFiles(dataDir);
    const stopControl = serveControl(lock, { database, files }, log);
    return {
      database,
      files,
      async close() {
        stopControl();
        await database.close().finally(() => lock.release());
      },
    };
  } catch (error) {
    await lock.release();
    throw error;
  }
}

/** All pending migrations are one journal entry, so a crash leaves the old schema or the new. */
export async function openEmbedded(
  folder: Folder,
  options: EmbeddedOptions,
): Promise<EmbeddedDatabase> {
  const { migrations = MIGRATIONS } = options;
  const database = await EmbeddedDatabase.open(folder, options);
  try {
    const version = await database.read((transaction) => schemaVersion(transaction, migrations));
    if (version > 0 && version < migrations.length) await backUpBeforeMigrating(database, folder);
    await database.write((transaction) => migrate(transaction, migrations));
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
