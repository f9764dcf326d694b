import fs from 'node:fs/promises';
import { Readable } from 'node:stream';
import { newId } from '../../../client/domain/ids';
import { StorageError } from '../../base/errors';
import type { Log } from '../../base/log';
import type { Database, Work } from '../database';
import { dumpOf, type Dump } from '../dump';
import { schemaVersion, type Migration } from '../migrate';
import { JOURNAL_FILE, SNAPSHOT_FILE, type Folder } from './folder';
import { Journal, type JournalPosition } from './journal';
import { MemoryDatabase } from './memoryDatabase';
import { nextSnapshot, type SnapshotJob } from './nextSnapshot';
import { ReadConnection } from './readConnection';
import { recover, type Recovered } from './recover';
import { ReserveFile } from './reserveFile';
import { exportSnapshot } from './snapshot';
import { WriteQueue } from './writeQueue';

export interface EmbeddedOptions {
  log: Log;
  migrations?: Migration[];
  /** Sets how far the journal grows between checkpoints. The default follows the snapshot size. */
  checkpointBytes?: number;
  /** Makes the snapshots of checkpoints. By default that happens in this process. */
  makeSnapshot?: typeof nextSnapshot;
}

/** Holds a snapshot that is yet to be written, and the journal position and size that it covers. */
interface Checkpoint {
  content: Readable;
  mark: JournalPosition;
  journalSize: number;
}

const MIN_CHECKPOINT_BYTES = 2 * 1024 * 1024;

/** A larger snapshot costs more to write, so the journal may grow further before the next. */
export function checkpointBytesFor(snapshotBytes: number): number {
  return Math.max(MIN_CHECKPOINT_BYTES, snapshotBytes / 24);
}

/** Makes sql.js durable with a journal and snapshots. The caller must hold the folder's lock. */
export class EmbeddedDatabase implements Database {
  onCommit: () => void = () => undefined;

  private readonly folder: Folder;
  private readonly options: EmbeddedOptions;
  private readonly memory: MemoryDatabase;
  private readonly journal: Journal;
  private readonly reads: ReadConnection;
  private readonly queue: WriteQueue;
  private snapshot: { sequence: number; bytes: number };
  /** Holds the journal's size after the last checkpoint, or the last attempt at one. */
  private checkpointedSize = 0;
  private checkpointing: Promise<void> | null = null;
  private closed = false;

  private constructor(folder: Folder, options: EmbeddedOptions, found: Recovered) {
    this.folder = folder;
    this.options = options;
    this.memory = found.memory;
    this.journal = new Journal(folder, found.mark, found.journalEnd ?? 0);
    this.reads = new ReadConnection(this.memory);
    this.queue = new WriteQueue(this.memory, this.reads, this.journal);
    this.snapshot = { sequence: found.mark.sequence - found.replayed, bytes: found.snapshotBytes };
  }

  static async open(folder: Folder, options: EmbeddedOptions): Promise<EmbeddedDatabase> {
    const found = (await recover(folder)) ?? (await createStore(folder));
    // This refuses data from a newer release before any file is changed.
    await schemaVersion(found.memory.transaction, options.migrations);

    if (found.tornTail) {
      const name = `${JOURNAL_FILE}.torn-${Date.now()}`;
      await folder.replace(name, found.tornTail);
      options.log.warn({ file: folder.pathOf(name) }, 'Set aside an unfinished journal entry');
    }
    const database = new EmbeddedDatabase(folder, options, found);
    if (found.journalEnd === null) await database.journal.restartAfter(found.mark, 0);
    else await database.journal.prepare();
    return database;
  }

  read<Result>(work: Work<Result>): Promise<Result> {
    const failure = this.closed ? new StorageError('unavailable') : this.queue.broken;
    return failure ? Promise.reject(failure) : this.reads.read(work);
  }

  readWithoutSnapshot<Result>(work: Work<Result>): Promise<Result> {
    return this.read(work);
  }

  async write<Result>(work: Work<Result>): Promise<Result> {
    if (this.closed) throw new StorageError('unavailable');
    const result = await this.queue.write(work);
    this.onCommit();
    this.checkpointIfDue();
    return result;
  }

  /** From the next write on, holds back some room for when the disk is full. */
  keepReserve(): void {
    this.queue.reserve = new ReserveFile(this.folder);
  }

  get bytesOnDisk(): number {
    return this.snapshot.bytes + this.journal.size;
  }

  /** Says where the acknowledged data is, so that another process can read it from the files. */
  snapshotJob(): SnapshotJob {
    return { dataDir: this.folder.path, upTo: this.journal.mark };
  }

  /** Copies the whole database from memory, which holds up every request meanwhile. */
  async dump(): Promise<Dump> {
    if (this.closed) throw new StorageError('unavailable');
    return dumpOf(await this.alone(() => this.memory.export()));
  }

  /** Leaves a complete snapshot. If that fails, the journal still holds everything. */
  async close(): Promise<void> {
    this.closed = true;
    await this.queue.write(() => Promise.resolve()).catch(() => undefined);
    await this.checkpointing;
    if (this.journal.mark.sequence > this.snapshot.sequence)
      await this.checkpoint(this.fromMemory());
    await this.journal.close();
    await this.reads.betweenReads(() => this.reads.disconnect());
    this.memory.close();
  }

  private checkpointIfDue(): void {
    const allowance = this.options.checkpointBytes ?? checkpointBytesFor(this.snapshot.bytes);
    if (this.closed || this.journal.size - this.checkpointedSize < allowance) return;
    this.checkpointing ??= this.checkpoint(this.fromFiles()).finally(
      () => (this.checkpointing = null),
    );
  }

  private async checkpoint(prepared: Promise<Checkpoint>): Promise<void> {
    try {
      const { content, mark, journalSize } = await prepared;
      await this.folder.replace(SNAPSHOT_FILE, content).finally(() => content.destroy());
      const { size: bytes } = await fs.stat(this.folder.pathOf(SNAPSHOT_FILE));
      this.snapshot = { sequence: mark.sequence, bytes };
      await this.queue.withWritesHeld(() => this.journal.restartAfter(mark, journalSize));
      this.options.log.debug({ bytes }, 'Wrote a checkpoint');
    } catch (error) {
      this.options.log.warn({ error }, 'Could not write a checkpoint; the journal holds the data');
    }
    this.checkpointedSize = this.journal.size;
  }

  /**
   * Makes the snapshot from the files on disk. If they cannot be recovered, the next start would
   * fail too, so it is made from memory instead.
   */
  private async fromFiles(): Promise<Checkpoint> {
    const { makeSnapshot = nextSnapshot, log } = this.options;
    const [job, journalSize] = [this.snapshotJob(), this.journal.size];
    try {
      return { content: await makeSnapshot(job), mark: job.upTo, journalSize };
    } catch (error) {
      log.error({ error }, 'Could not read the data files; writing a checkpoint from memory');
      return this.fromMemory();
    }
  }

  private fromMemory(): Promise<Checkpoint> {
    return this.alone(() => {
      const { mark, size: journalSize } = this.journal;
      return { content: Readable.from([exportSnapshot(this.memory, mark)]), mark, journalSize };
    });
  }

  /** Does something to the database in memory while no read and no write is under way. */
  private alone<Result>(act: () => Result): Promise<Result> {
    return this.queue.withWritesHeld(() =>
      this.queue.broken ? Promise.reject(this.queue.broken) : this.reads.betweenReads(act),
    );
  }
}

async function createStore(folder: Folder): Promise<Recovered> {
  const memory = await MemoryDatabase.open();
  const mark = { store: newId(), sequence: 0 };
  const file = exportSnapshot(memory, mark);
  await folder.replace(SNAPSHOT_FILE, file);
  return {
    memory,
    mark,
    snapshotBytes: file.length,
    replayed: 0,
    journalEnd: null,
    tornTail: null,
  };
}
