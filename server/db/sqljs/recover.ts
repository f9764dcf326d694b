import { messageOf, SetupError } from '../../base/errors';
import { bufferWithRoom } from './bufferWithRoom';
import { Folder, JOURNAL_FILE, SNAPSHOT_FILE } from './folder';
import type { JournalPosition } from './journal';
import { scanJournal, type Entry } from './journalFormat';
import { MemoryDatabase } from './memoryDatabase';
import { isIntact, readMark } from './snapshot';
import type { Statement } from './transaction';

export interface Recovered {
  memory: MemoryDatabase;
  mark: JournalPosition;
  snapshotBytes: number;
  /** Counts the journal entries that the snapshot lacked. */
  replayed: number;
  /** The journal's sound entries end at this offset. It is null if no journal reaches `mark`. */
  journalEnd: number | null;
  /** Holds the bytes of an unfinished append, which was never acknowledged. */
  tornTail: Buffer | null;
}

/**
 * Recovers what a running server had acknowledged at `upTo`, or more if a checkpoint has come
 * since. Later journal entries are ignored, because they may yet be refused.
 */
export async function recoverUpTo(dataDir: string, upTo: JournalPosition): Promise<Recovered> {
  const found = await recover(new Folder(dataDir), upTo.sequence);
  if (found?.mark.store === upTo.store && found.mark.sequence >= upTo.sequence) return found;
  found?.memory.close();
  throw new SetupError(`The files in ${dataDir} lack changes that were written to them.`);
}

/** Loads the snapshot and replays the journal, changing no file. Null means a new folder. */
export async function recover(folder: Folder, lastSequence = Infinity): Promise<Recovered | null> {
  // A checkpoint writes the snapshot first, so reading the journal first gives a pair that fits
  // even while a server is running.
  const journal = await folder.read(JOURNAL_FILE);
  const snapshot = await folder.read(SNAPSHOT_FILE, { allocate: bufferWithRoom });
  if (!snapshot && !journal) return null;

  const damaged = (name: string, fault: string) =>
    new SetupError(
      `${folder.pathOf(name)} ${fault}. No file was changed. ` +
        'Put back a sound copy, or use "lockstep restore" with a backup.',
    );
  if (!snapshot) throw damaged(SNAPSHOT_FILE, 'is missing, though its journal is there');
  if (snapshot.length === 0) throw damaged(SNAPSHOT_FILE, 'is empty');
  if (!isIntact(snapshot)) throw damaged(SNAPSHOT_FILE, 'is damaged: its checksum is wrong');

  const scan = journal && scanJournal(journal, lastSequence);
  // A journal appears by a rename, with its first entry in it, so that entry cannot be torn.
  if (scan && (scan.rest === 'damaged' || scan.entries.length === 0)) {
    throw damaged(JOURNAL_FILE, `is damaged at byte ${scan.end}`);
  }

  const snapshotBytes = snapshot.length;
  const memory = await MemoryDatabase.open(snapshot);
  try {
    const mark = readMark(memory);
    if (!mark) throw new Error('the snapshot has no journal mark');
    const replayed = scan ? replay(memory, mark, scan.entries) : 0;
    const sequence = mark.sequence + replayed;
    return {
      memory,
      mark: { ...mark, sequence },
      snapshotBytes,
      replayed,
      journalEnd: scan?.entries.at(-1)?.sequence === sequence ? scan.end : null,
      tornTail: journal && scan?.rest === 'torn' ? journal.subarray(scan.end) : null,
    };
  } catch (error) {
    memory.close();
    throw damaged(JOURNAL_FILE, `does not fit ${SNAPSHOT_FILE}: ${messageOf(error)}`);
  }
}

function replay(
  memory: MemoryDatabase,
  mark: JournalPosition,
  [start, ...entries]: Entry[],
): number {
  if (!start || (contentOf(start) as Pick<JournalPosition, 'store'>).store !== mark.store) {
    throw new Error('it belongs to another database');
  }
  if (start.sequence > mark.sequence) throw new Error('it continues a newer snapshot');

  const missing = entries.filter(({ sequence }) => sequence > mark.sequence);
  memory.run('begin');
  for (const entry of missing) {
    for (const statement of contentOf(entry) as Statement[]) memory.run(...statement);
  }
  memory.run('commit');
  return missing.length;
}

function contentOf({ body }: Entry): unknown {
  return JSON.parse(body.toString());
}
