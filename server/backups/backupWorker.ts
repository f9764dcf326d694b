import { workerData } from 'node:worker_threads';
import { streamToParent } from '../base/workerStream';
import { dumpOf } from '../db/dump';
import { FolderFiles } from '../db/files/folderFiles';
import type { SnapshotJob } from '../db/sqljs/nextSnapshot';
import { recoverUpTo } from '../db/sqljs/recover';
import { archiveOf } from './writeArchive';

const { dataDir, upTo } = workerData as SnapshotJob;
void recoverUpTo(dataDir, upTo).then(async ({ memory }) =>
  streamToParent(archiveOf(await dumpOf(memory.export()), new FolderFiles(dataDir))),
);
