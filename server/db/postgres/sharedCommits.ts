import { StorageError } from '../../base/errors';
import type { Work } from '../database';

interface Job {
  work: Work<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** A group holds its locks until its last write is done, so it has a limit. */
const LARGEST_GROUP = 50;

/**
 * Writes to one project would queue on its lock, each until the one before is synced. They queue
 * here instead, and all that arrive before a transaction commits share it and its sync.
 */
export class SharedCommits {
  private readonly commit: <Result>(work: Work<Result>) => Promise<Result>;
  private readonly queues = new Map<string, Job[]>();

  constructor(commit: SharedCommits['commit']) {
    this.commit = commit;
  }

  write<Result>(pid: string, work: Work<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const job = { work, resolve, reject };
      if (!this.queues.get(pid)?.push(job)) void this.drain(pid, [job]);
    });
  }

  private async drain(pid: string, queue: Job[]): Promise<void> {
    this.queues.set(pid, queue);
    while (queue.length > 0) await this.run(queue.splice(0, 1), queue);
    this.queues.delete(pid);
  }

  /** After each write, the group takes in those that wait in `queue`. */
  private async run(jobs: Job[], queue: Job[] = []): Promise<void> {
    try {
      const results = await this.commit(async (transaction) => {
        const shared = { ...transaction, isShared: true } as const;
        const results = [];
        for (const { work } of jobs) {
          results.push(await work(shared));
          jobs.push(...queue.splice(0, LARGEST_GROUP - jobs.length));
        }
        return results;
      });
      jobs.forEach((job, index) => job.resolve(results[index]));
    } catch (error) {
      // After a storage error the group may have been committed, so none of it may run again.
      if (jobs.length === 1 || error instanceof StorageError)
        for (const job of jobs) job.reject(error);
      else for (const job of jobs) await this.run([job]);
    }
  }
}
