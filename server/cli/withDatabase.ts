import fs from 'node:fs';
import type { Socket } from 'node:net';
import { openStorage } from '../app/openStorage';
import { createLog } from '../base/log';
import type { Settings } from '../base/settings';
import type { Database } from '../db/database';
import type { Stores } from '../db/files/fileStore';
import { connectToOwner } from '../db/sqljs/folderLock';

/**
 * Has the running server do the work if one holds the data folder. Otherwise it opens the database
 * for as long as the work takes.
 */
export async function withDatabase<Result>(
  settings: Settings,
  throughServer: (owner: Socket) => Promise<Result>,
  directly: (database: Database, stores: Stores) => Promise<Result>,
): Promise<Result> {
  const { databaseUrl, dataDir } = settings;
  const owner = !databaseUrl && fs.existsSync(dataDir) && (await connectToOwner(dataDir));
  if (owner) return throughServer(owner);
  const storage = await openStorage(settings, createLog('warn'));
  return directly(storage.database, storage).finally(() => storage.close());
}
