import { setImmediate } from 'node:timers/promises';
import { StorageError, storageFailure } from '../../base/errors';
import type { Work } from '../database';
import type { Journal } from './journal';
import type { MemoryDatabase, Statement } from './memoryDatabase';

interface Job {
  work: Work<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/**
 * Queues work for the one connection. All writes that are waiting run as one SQLite transaction,
 * which commits only once its journal entry is synced. Reads run between those transactions, so
 * nobody ever sees a change that a crash could take back.
 */
export class ConnectionQueue {
  private readonly memory: MemoryDatabase;
  private readonly journal: Journal;
  private readonly waiting = { reads: [] as Job[], writes: [] as Job[] };
  private running = false;
  private areWritesHeld = false;
  /**
   * Once memory and journal may differ, all work fails with this error. Only a restart, which
   * trusts the journal, can recover.
   */
  private broken: StorageError | null = null;

  constructor(memory: MemoryDatabase, journal: Journal) {
    this.memory = memory;
    this.journal = journal;
  }

  /** Nothing else uses the connection or the journal until the work is done. */
  read<Result>(work: Work<Result>): Promise<Result> {
    return this.enqueue(this.waiting.reads, work);
  }

  write<Result>(work: Work<Result>): Promise<Result> {
    return this.enqueue(this.waiting.writes, work);
  }

  /** Gives `work` the journal to itself. Reads need no journal, so they go on meanwhile. */
  async withWritesHeld(work: () => Promise<void>): Promise<void> {
    await this.read(() => Promise.resolve((this.areWritesHeld = true)));
    try {
      await work();
    } finally {
      this.areWritesHeld = false;
      if (!this.running) void this.run();
    }
  }

  private enqueue<Result>(queue: Job[], work: Work<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      queue.push({ work, resolve, reject });
      if (!this.running) void this.run();
    });
  }

  private async run(): Promise<void> {
    const { reads, writes } = this.waiting;
    this.running = true;
    const mayWrite = () => writes.length > 0 && !this.areWritesHeld;
    while (reads.length > 0 || mayWrite()) {
      for (const job of reads.splice(0)) await this.runRead(job);
      if (!mayWrite()) continue;
      // Waiting a moment lets requests that have already arrived share this sync.
      await setImmediate();
      await this.runWrites(writes.splice(0));
    }
    this.running = false;
  }

  private async runRead(job: Job): Promise<void> {
    this.memory.onChange = () => {
      this.broken = new StorageError('unavailable', new Error('A read changed the database.'));
      throw this.broken;
    };
    try {
      if (this.broken) throw this.broken;
      job.resolve(await job.work(this.memory.transaction));
    } catch (error) {
      job.reject(error);
    }
  }

  private async runWrites(jobs: Job[]): Promise<void> {
    const statements: Statement[] = [];
    this.memory.onChange = (statement) => statements.push(statement);
    try {
      if (this.broken) throw this.broken;
      this.memory.run('begin');
      // Even a refusal waits for the sync, since it may rest on an earlier write of the group.
      const answers = [];
      for (const job of jobs) answers.push(await this.attempt(job, statements));
      const failure = await this.append(statements);
      this.memory.run(failure ? 'rollback' : 'commit');

      if (failure) for (const job of jobs) job.reject(failure);
      else for (const answer of answers) answer();
    } catch (error) {
      this.broken ??= new StorageError('unavailable', error);
      for (const job of jobs) job.reject(this.broken);
    }
  }

  private async attempt(job: Job, statements: Statement[]): Promise<() => void> {
    const earlier = statements.length;
    this.memory.run('savepoint job');
    try {
      const result = await job.work(this.memory.transaction);
      return () => job.resolve(result);
    } catch (error) {
      this.memory.run('rollback to job');
      statements.length = earlier;
      return () => job.reject(error);
    } finally {
      this.memory.run('release job');
    }
  }

  private async append(statements: Statement[]): Promise<StorageError | null> {
    try {
      if (statements.length > 0) await this.journal.append(statements);
      return null;
    } catch (error) {
      return storageFailure(error);
    }
  }
}
