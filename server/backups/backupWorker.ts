import { runAsWorker } from '../base/workerProcess';
import { dumpOf } from '../db/dump';
import { FolderFiles } from '../db/files/folderFiles';
import type { SnapshotJob } from '../db/sqljs/nextSnapshot';
import { recoverUpTo } from '../db/sqljs/recover';
import { archiveOf } from './writeArchive';

void runAsWorker(async ({ dataDir, upTo }: SnapshotJob) => {
  const { memory } = await recoverUpTo(dataDir, upTo);
  return archiveOf(await dumpOf(memory.export()), new FolderFiles(dataDir));
});
