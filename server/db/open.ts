import { codeOf, messageOf, SetupError } from '../errors';
import type { Log } from '../log';
import type { Settings } from '../settings';
import type { Database } from './database';
import { migrate } from './migrate';
import { EmbeddedDatabase } from './sqljs/embeddedDatabase';
import { createFolder, Folder } from './sqljs/folder';
import { lockFolder } from './sqljs/folderLock';

export interface Storage {
  database: Database;
  close(): Promise<void>;
}

/** Opens the database and brings its schema up to date. */
export async function openStorage({ dataDir }: Settings, log: Log): Promise<Storage> {
  try {
    await createFolder(dataDir);
    const lock = await lockFolder(dataDir);
    try {
      const database = await EmbeddedDatabase.open(new Folder(dataDir), { log });
      await database.write(migrate);
      return { database, close: () => database.close().finally(() => lock.release()) };
    } catch (error) {
      await lock.release();
      throw error;
    }
  } catch (error) {
    if (!codeOf(error)) throw error;
    throw new SetupError(`Cannot use the data folder ${dataDir}: ${messageOf(error)}`);
  }
}
