import pg from 'pg';
import { codeOf, StorageError } from '../../base/errors';
import type { Log } from '../../base/log';
import type { Database, Work } from '../database';
import { connectionOptions, inTransaction, outsideTransaction, type Options } from './connection';
import { SharedCommits } from './sharedCommits';
import { WakeUps } from './wakeUps';

/**
 * These codes mean a deadlock, or a unique key that another transaction took first. A retry then
 * sees what the other transaction did.
 */
const LOST_A_RACE = ['23505', '40P01'];
const MAX_ATTEMPTS = 5;
/** A hung database must not hold up requests, and a hung process must not keep its locks. */
const PATIENCE_MS = 30_000;

export class PostgresDatabase implements Database {
  onCommit: () => void = () => undefined;

  private readonly pool: pg.Pool;
  private readonly wakeUps: WakeUps;
  private readonly sharedCommits = new SharedCommits((work) => this.commit(work));

  constructor(url: string, log: Log) {
    this.wakeUps = new WakeUps(url, () => this.onCommit());
    this.pool = new pg.Pool({
      ...connectionOptions(url),
      max: 10,
      query_timeout: PATIENCE_MS,
    });
    this.pool.on('error', (error) => log.warn({ error }, 'Lost an idle PostgreSQL connection'));
    // A busy connection reports its error through its query, but the error event would still end
    // the process if it had no listener.
    this.pool.on('connect', (client) => client.on('error', () => undefined));
  }

  read<Result>(work: Work<Result>): Promise<Result> {
    return this.withConnection((client, options) => inTransaction(client, 'read', work, options));
  }

  readWithoutSnapshot<Result>(work: Work<Result>): Promise<Result> {
    return this.withConnection((client, options) => outsideTransaction(client, work, options));
  }

  write<Result>(work: Work<Result>, pid?: string): Promise<Result> {
    return pid ? this.sharedCommits.write(pid, work) : this.commit(work);
  }

  async close(): Promise<void> {
    await Promise.all([this.wakeUps.close(), this.pool.end()]);
  }

  private async commit<Result>(work: Work<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        const result = await this.withConnection((client, options) =>
          inTransaction(client, 'write', work, options),
        );
        this.onCommit();
        this.wakeUps.wakeOthers();
        return result;
      } catch (error) {
        if (!LOST_A_RACE.includes(codeOf(error))) throw error;
        if (attempt === MAX_ATTEMPTS) throw new StorageError('unavailable', error);
      }
    }
  }

  private async withConnection<Result>(
    use: (client: pg.ClientBase, options: Options) => Promise<Result>,
  ): Promise<Result> {
    const client = await this.pool.connect().catch((error: unknown) => {
      throw new StorageError('unavailable', error);
    });
    try {
      const result = await use(client, {
        mostIdleMs: PATIENCE_MS,
        mayPrepare: this.wakeUps.isDirect,
      });
      client.release();
      return result;
    } catch (error) {
      client.release(error instanceof StorageError);
      throw error;
    }
  }
}
