import { workerData } from 'node:worker_threads';
import { streamToParent } from '../../base/workerStream';
import { nextSnapshot, type SnapshotJob } from './nextSnapshot';

void nextSnapshot(workerData as SnapshotJob).then(streamToParent);
