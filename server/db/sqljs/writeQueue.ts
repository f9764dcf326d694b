import { setImmediate } from 'node:timers/promises';
import { StorageError, storageFailure } from '../../base/errors';
import { TimeSlice } from '../../base/timeSlice';
import type { Transaction, Work } from '../database';
import { takeAllowance } from '../reserve';
import type { Journal } from './journal';
import type { MemoryDatabase } from './memoryDatabase';
import type { ReadConnection } from './readConnection';
import type { ReserveFile } from './reserveFile';
import { changesSchema, transactionOn } from './transaction';

const MOST_LOOKS = 8;

interface Job {
  work: Work<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/**
 * Runs all writes that are waiting as one SQLite transaction, which commits only once its journal
 * entry is synced. So nobody ever sees a change that a crash could take back.
 */
export class WriteQueue {
  /**
   * Once memory and journal may differ, all work fails with this error. Only a restart, which
   * trusts the journal, can recover.
   */
  broken: StorageError | null = null;
  reserve: ReserveFile | null = null;

  private readonly memory: MemoryDatabase;
  private readonly reads: ReadConnection;
  private readonly journal: Journal;
  private readonly slice = new TimeSlice();
  private readonly transaction: Transaction;
  private readonly waiting: Job[] = [];
  /** Holds the changes of the open transaction, each as JSON. Encoding all at once would take long. */
  private readonly statements: string[] = [];
  private hasSchemaChanged = false;
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(memory: MemoryDatabase, reads: ReadConnection, journal: Journal) {
    this.memory = memory;
    this.reads = reads;
    this.journal = journal;
    this.transaction = transactionOn(memory, {
      slice: this.slice,
      onChange: (statement) => {
        this.statements.push(JSON.stringify(statement));
        this.hasSchemaChanged ||= changesSchema(statement[0]);
      },
    });
  }

  write<Result>(work: Work<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ work, resolve, reject }) > 1) return;
      void this.withWritesHeld(async () => this.runWrites(await this.gathered()));
    });
  }

  /** Runs `work` while memory and journal are equal and no write can begin. Reads go on meanwhile. */
  withWritesHeld<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.lastTurn.then(work);
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  /** Waits while writes keep coming, so that the requests that have already arrived share one sync. */
  private async gathered(): Promise<Job[]> {
    for (let count = 0, looks = 0; count < this.waiting.length && looks < MOST_LOOKS; looks++) {
      count = this.waiting.length;
      // A request takes one turn of the event loop to be read, and another to reach this queue.
      await setImmediate();
      await setImmediate();
    }
    return this.waiting.splice(0);
  }

  private async runWrites(jobs: Job[]): Promise<void> {
    try {
      if (this.broken) throw this.broken;
      this.memory.run('begin');
      this.slice.restart();
      // Even a refusal waits for the sync, since it may rest on an earlier write of the group.
      const answers = [];
      for (const job of jobs) answers.push(await this.attempt(job));

      const failure = await this.commitOnceSynced(this.statements.splice(0));
      if (failure) for (const job of jobs) job.reject(failure);
      else for (const answer of answers) answer();
    } catch (error) {
      this.broken ??= new StorageError('unavailable', error);
      for (const job of jobs) job.reject(this.broken);
    }
  }

  private async attempt(job: Job): Promise<() => void> {
    const earlier = this.statements.length;
    this.memory.run('savepoint job');
    try {
      const result = await job.work(this.transaction);
      return () => job.resolve(result);
    } catch (error) {
      this.memory.run('rollback to job');
      this.statements.length = earlier;
      return () => job.reject(error);
    } finally {
      this.memory.run('release job');
    }
  }

  private async commitOnceSynced(statements: string[]): Promise<StorageError | null> {
    const mayUseReserve = takeAllowance(this.transaction.db);
    try {
      if (statements.length > 0) {
        if (this.slice.isOver()) await this.slice.pause();
        await this.append(statements, mayUseReserve);
      }
    } catch (error) {
      this.memory.run('rollback');
      return storageFailure(error);
    }

    await this.reads.betweenReads(() => {
      this.memory.run('commit');
      if (this.hasSchemaChanged) this.reads.disconnect();
      this.hasSchemaChanged = false;
    });
    return null;
  }

  /** Other writes wait until the reserve is whole again, or they would use up what it gave. */
  private async append(statements: string[], mayUseReserve: boolean): Promise<void> {
    if (mayUseReserve && this.reserve) {
      const bytes = statements.reduce((sum, each) => sum + Buffer.byteLength(each), 0);
      await this.reserve.makingRoom(bytes, () => this.journal.append(statements));
    } else {
      await this.reserve?.refill();
      await this.journal.append(statements);
    }
  }
}
