import type { Readable } from 'node:stream';
import type { Log } from '../base/log';
import { streamFromWorker } from '../base/workerProcess';
import { FolderFiles } from '../db/files/folderFiles';
import type { EmbeddedDatabase } from '../db/sqljs/embeddedDatabase';
import { archiveOf } from './writeArchive';

/** Copying a database this small takes the server less time than starting a worker does. */
const SMALL_BYTES = 1024 * 1024;

/**
 * Backs up a database that is in use. A worker process reads its files, so no request waits. If
 * those cannot be read, a backup matters all the more, and is made from memory.
 */
export async function backUpLive(database: EmbeddedDatabase, log: Log): Promise<Readable> {
  const job = database.snapshotJob();
  const fromMemory = async () => archiveOf(await database.dump(), new FolderFiles(job.dataDir));
  if (database.bytesOnDisk < SMALL_BYTES) return fromMemory();
  try {
    return await streamFromWorker('backupWorker.js', job);
  } catch (error) {
    log.error({ error }, 'Could not read the data files; backing up from memory');
    return fromMemory();
  }
}
