import path from 'node:path';
import { sql } from 'kysely';
import { newId } from '../../client/domain/ids';
import type { Settings } from '../base/settings';
import { dumpOf, attachmentsIn, tablesIn, type Progress } from '../db/dump';
import { copyFiles } from '../db/files/fileStore';
import { FolderFiles } from '../db/files/folderFiles';
import { PostgresFiles } from '../db/files/postgresFiles';
import { migrate, schemaVersion } from '../db/migrate';
import { copyFromPostgres, copyToPostgres, sqliteWithSchemaOf } from '../db/postgres/copy';
import { withMaintenance } from '../db/postgres/maintenance';
import { createFolder, Folder, JOURNAL_FILE, SNAPSHOT_FILE } from '../db/sqljs/folder';
import { lockFolder } from '../db/sqljs/folderLock';
import { Journal } from '../db/sqljs/journal';
import { exportSnapshot } from '../db/sqljs/snapshot';
import { backupsIn, keepBackup, timeStamp } from './automatic';
import type { Backup } from './readArchive';
import { archiveOf } from './writeArchive';

/** Replaces all data with the backup's. Returns where the old data was kept, if there was any. */
export async function replaceData(
  { dataDir, databaseUrl }: Settings,
  backup: Backup,
  progress: Progress,
): Promise<string | null> {
  const { memory } = backup;
  await migrate(memory.transaction);
  // A new epoch tells every browser that its cursors belong to another history.
  await memory.transaction.db.updateTable('instance').set({ epoch: newId() }).execute();
  if (databaseUrl) return replacePostgres(databaseUrl, dataDir, backup, progress);

  await createFolder(dataDir);
  const lock = await lockFolder(dataDir);
  return replaceFolder(new Folder(dataDir), backup).finally(() => lock.release());
}

async function replaceFolder(folder: Folder, { memory, files }: Backup): Promise<string | null> {
  const keptIn = await copyAside(folder);
  const [store, wanted] = [new FolderFiles(folder.path), await attachmentsIn(memory)];
  await copyFiles(wanted, files, store);
  // A crash between the snapshot and the journal leaves files of different stores, which the next
  // start refuses.
  const mark = { store: newId(), sequence: 0 };
  await folder.replace(SNAPSHOT_FILE, exportSnapshot(memory, mark));
  const journal = new Journal(folder, mark, 0);
  await journal.restartAfter(mark, 0);
  await journal.close();

  const kept = new Set(wanted.map(({ aid }) => aid));
  for (const aid of await store.list()) if (!kept.has(aid)) await store.remove(aid);
  return keptIn;
}

/** Copies the old files byte for byte, since they may be too damaged to read as a database. */
async function copyAside(folder: Folder): Promise<string | null> {
  const aside = new Folder(path.join(backupsIn(folder.path), `before-restore-${timeStamp()}`));
  let keptIn = null;
  for (const name of [SNAPSHOT_FILE, JOURNAL_FILE]) {
    const bytes = await folder.read(name);
    if (!bytes) continue;
    await createFolder((keptIn = aside.path));
    await aside.replace(name, bytes);
  }
  const files = new FolderFiles(folder.path);
  const all = (await files.list()).map((aid) => ({ aid }));
  await copyFiles(all, files, new FolderFiles(aside.path));
  return keptIn;
}

/** Replaces the data in one transaction, so a failure leaves the database as it was. */
function replacePostgres(
  url: string,
  dataDir: string,
  { memory, files }: Backup,
  progress: Progress,
) {
  return withMaintenance(url, 'write', async (postgres) => {
    const store = PostgresFiles.within(postgres);
    let keptIn = null;
    if ((await schemaVersion(postgres)) > 0) {
      const old = await sqliteWithSchemaOf(postgres);
      // No write may slip in between keeping the old data and replacing it.
      const tables = sql.join(tablesIn(old).map((table) => sql.id(table)));
      await sql`lock table ${tables} in exclusive mode`.execute(postgres.db);
      await copyFromPostgres(postgres, old, () => undefined);
      keptIn = await keepBackup(
        dataDir,
        `before-restore-${timeStamp()}.zip`,
        archiveOf(await dumpOf(old.export()), store),
      );
      old.close();
    }
    await migrate(postgres);
    await copyToPostgres(memory, postgres, progress);
    await postgres.db.deleteFrom('file_chunks').execute();
    await copyFiles(await attachmentsIn(memory), files, store);
    return keptIn;
  });
}
