import { setImmediate } from 'node:timers/promises';
import { StorageError, storageFailure } from '../../base/errors';
import type { Work } from '../database';
import type { Journal } from './journal';
import type { MemoryDatabase, Statement } from './memoryDatabase';

/** Reads wait at least this long for a sync, before its writes are set aside for them. */
const SLOW_SYNC_MS = 10;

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
  private writing = Promise.resolve();
  private areWritesHeld = false;
  private onJob: (() => void) | undefined;
  /**
   * Once memory and journal may differ, all work fails with this error. Only a restart, which
   * trusts the journal, can recover.
   */
  private broken: StorageError | null = null;

  constructor(memory: MemoryDatabase, journal: Journal) {
    this.memory = memory;
    this.journal = journal;
  }

  read<Result>(work: Work<Result>): Promise<Result> {
    return this.enqueue(this.waiting.reads, work);
  }

  write<Result>(work: Work<Result>): Promise<Result> {
    return this.enqueue(this.waiting.writes, work);
  }

  /** Runs `work` while memory and journal are equal and no write can begin. Reads go on meanwhile. */
  async withWritesHeld<Result>(work: () => Promise<Result>): Promise<Result> {
    this.areWritesHeld = true;
    try {
      await this.writing;
      return await work();
    } finally {
      this.areWritesHeld = false;
      if (!this.running) void this.run();
    }
  }

  private enqueue<Result>(queue: Job[], work: Work<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      queue.push({ work, resolve, reject });
      this.onJob?.();
      if (!this.running) void this.run();
    });
  }

  private async run(): Promise<void> {
    const { reads, writes } = this.waiting;
    this.running = true;
    const mayWrite = () => writes.length > 0 && !this.areWritesHeld;
    while (reads.length > 0 || mayWrite()) {
      for (const job of reads.splice(0)) await this.runRead(job);
      // Waiting a moment lets requests that have already arrived share this sync.
      if (mayWrite())
        await (this.writing = setImmediate().then(() => this.runWrites(writes.splice(0))));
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
      const started = performance.now();
      this.memory.run('begin');
      // Even a refusal waits for the sync, since it may rest on an earlier write of the group.
      const answers = [];
      for (const job of jobs) answers.push(await this.attempt(job, statements));
      const failure = await this.commitOnceSynced(statements, performance.now() - started);

      if (failure) for (const job of jobs) job.reject(failure);
      else for (const answer of answers) answer();
    } catch (error) {
      this.broken ??= new StorageError('unavailable', error);
      for (const job of jobs) job.reject(this.broken);
    }
  }

  /**
   * A disk can take very long over a sync, as when a checkpoint has just freed a large file. Then the
   * transaction is rolled back, so that reads go on, and is replayed once it is durable. Replaying
   * takes up to `workMs`, so no shorter wait is worth it.
   */
  private async commitOnceSynced(statements: Statement[], workMs: number) {
    const appended = this.append(statements);
    if (!(await settlesWithin(appended, Math.max(SLOW_SYNC_MS, workMs)))) {
      this.memory.run('rollback');
      await this.readUntil(appended);
      this.memory.run('begin');
      if (!(await appended)) for (const statement of statements) this.memory.run(...statement);
    }
    const failure = await appended;
    this.memory.run(failure ? 'rollback' : 'commit');
    return failure;
  }

  private async readUntil(end: Promise<unknown>): Promise<void> {
    const { reads } = this.waiting;
    const ended = end.then(() => true);
    for (let hasEnded = false; !hasEnded;) {
      const queued = new Promise<boolean>((resolve) => (this.onJob = () => resolve(false)));
      for (const job of reads.splice(0)) await this.runRead(job);
      hasEnded = await Promise.race([ended, queued]);
    }
    this.onJob = undefined;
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

function settlesWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    void work.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
