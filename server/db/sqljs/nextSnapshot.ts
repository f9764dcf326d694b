import { Readable } from 'node:stream';
import { streamFromWorker } from '../../base/workerProcess';
import type { JournalPosition } from './journal';
import { recoverUpTo } from './recover';
import { exportSnapshot } from './snapshot';

/** Asks for the data in a folder, as it was at a position that its journal has reached. */
export interface SnapshotJob {
  dataDir: string;
  upTo: JournalPosition;
}

/**
 * Makes a snapshot from the last one and the journal, just as a start would after a crash. So it
 * needs nothing of the live database, and each checkpoint proves that recovery works.
 */
export async function nextSnapshot({ dataDir, upTo }: SnapshotJob): Promise<Readable> {
  const { memory, mark } = await recoverUpTo(dataDir, upTo);
  try {
    return Readable.from([exportSnapshot(memory, mark)]);
  } finally {
    memory.close();
  }
}

export function nextSnapshotInWorker(job: SnapshotJob): Promise<Readable> {
  return streamFromWorker('checkpointWorker.js', job);
}
