import path from 'node:path';
import { sql } from 'kysely';
import { newId } from '../../client/domain/ids';
import { dumpOf, tablesIn, type Progress } from '../db/dump';
import { migrate, schemaVersion } from '../db/migrate';
import { copyFromPostgres, copyToPostgres, emptyTwinOf } from '../db/postgres/copy';
import { withMaintenance } from '../db/postgres/maintenance';
import { createFolder, Folder, JOURNAL_FILE, SNAPSHOT_FILE } from '../db/sqljs/folder';
import { lockFolder } from '../db/sqljs/folderLock';
import { Journal } from '../db/sqljs/journal';
import type { MemoryDatabase } from '../db/sqljs/memoryDatabase';
import { exportSnapshot, writeSnapshot } from '../db/sqljs/snapshot';
import type { Settings } from '../settings';
import { backupsIn, keepBackup, timeStamp } from './automatic';

/** Replaces all data with that in `memory`. Returns where the old data was kept, if there was any. */
export async function replaceData(
  { dataDir, databaseUrl }: Settings,
  memory: MemoryDatabase,
  progress: Progress,
): Promise<string | null> {
  await migrate(memory.transaction);
  // Tells every browser that its cursors belong to another history.
  await memory.transaction.db.updateTable('instance').set({ epoch: newId() }).execute();
  if (databaseUrl) return replacePostgres(databaseUrl, dataDir, memory, progress);

  await createFolder(dataDir);
  const lock = await lockFolder(dataDir);
  return replaceFolder(new Folder(dataDir), memory).finally(() => lock.release());
}

async function replaceFolder(folder: Folder, memory: MemoryDatabase): Promise<string | null> {
  const keptIn = await copyAside(folder);
  // A crash between these two leaves files of different stores, which a start refuses.
  const mark = { store: newId(), sequence: 0 };
  await writeSnapshot(folder, exportSnapshot(memory, mark));
  const journal = new Journal(folder, mark, 0);
  await journal.restartAfter(mark, 0);
  await journal.close();
  return keptIn;
}

/** Byte for byte, since the reason for the restore may be that the files cannot be read. */
async function copyAside(folder: Folder): Promise<string | null> {
  const aside = new Folder(path.join(backupsIn(folder.path), `before-restore-${timeStamp()}`));
  let keptIn = null;
  for (const name of [SNAPSHOT_FILE, JOURNAL_FILE]) {
    const bytes = await folder.read(name);
    if (!bytes) continue;
    await createFolder((keptIn = aside.path));
    await aside.replace(name, bytes);
  }
  return keptIn;
}

/** One transaction, so a failure leaves the database as it was. */
function replacePostgres(url: string, dataDir: string, memory: MemoryDatabase, progress: Progress) {
  return withMaintenance(url, 'write', async (postgres) => {
    let keptIn = null;
    if ((await schemaVersion(postgres)) > 0) {
      const old = await emptyTwinOf(postgres);
      // No write may slip in between keeping the old data and replacing it.
      const tables = sql.join(tablesIn(old).map((table) => sql.id(table)));
      await sql`lock table ${tables} in exclusive mode`.execute(postgres.db);
      await copyFromPostgres(postgres, old, () => undefined);
      keptIn = await keepBackup(
        dataDir,
        `before-restore-${timeStamp()}.zip`,
        await dumpOf(old.export()),
      );
      old.close();
    }
    await migrate(postgres);
    await copyToPostgres(memory, postgres, progress);
    return keptIn;
  });
}
