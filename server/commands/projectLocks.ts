import { sql } from 'kysely';
import type { AsyncReader } from '../../client/domain/commands/questions';
import { isId } from '../../client/domain/ids';
import { compiledOnce } from '../db/compiledOnce';
import type { Transaction } from '../db/database';

const lockProjects = compiledOnce((db, { pids }: { pids: string[] }) =>
  db
    .selectFrom('projects')
    .select('pid')
    .where(sql<boolean>`pid = any(${pids})`)
    .orderBy('pid')
    .forUpdate(),
);

/**
 * Locks projects and profiles for one transaction. The embedded engine has only one writer, so it
 * needs no locks.
 */
export class ProjectLocks {
  private readonly transaction: Transaction;
  private readonly locked = new Set<string>();

  constructor(transaction: Transaction) {
    this.transaction = transaction;
  }

  /**
   * Locks every project that the arguments name by `pid` or `tid`. It does so in id order, so that
   * writers do not deadlock.
   */
  async lockFor(argumentSets: unknown[]): Promise<void> {
    const { db, engine } = this.transaction;
    if (engine === 'sqlite') return;

    const idsUnder = (name: string) =>
      argumentSets.map((args) => (args as Record<string, unknown> | null)?.[name]).filter(isId);
    const [pids, tids] = [idsUnder('pid'), idsUnder('tid')];
    if (tids.length > 0) {
      const homes = await db.selectFrom('tasks').select('pid').where('tid', 'in', tids).execute();
      pids.push(...homes.map(({ pid }) => pid));
    }
    await this.lock(pids);
  }

  /** Returns true if no other writer can change the project before this transaction ends. */
  holds(pid: string): boolean {
    return this.transaction.engine === 'sqlite' || this.locked.has(pid);
  }

  /** PostgreSQL frees the locks that were taken after a savepoint when it rolls back to that. */
  forgetLocks(): void {
    this.locked.clear();
  }

  /** Wraps a reader so that it yields only rows that were read under their project's lock. */
  guard(reader: AsyncReader, uid: string): AsyncReader {
    if (this.transaction.engine === 'sqlite') return reader;
    return {
      ...reader,
      profile: async (toChange) => {
        const user = this.transaction.db.selectFrom('users').select('uid').where('uid', '=', uid);
        // This lock lets other transactions go on adding rows that refer to the user.
        if (toChange) await user.forNoKeyUpdate().execute();
        return reader.profile(toChange);
      },
      projects: async (toChange) => {
        if (toChange) await this.lock((await reader.projects(false)).map(({ pid }) => pid));
        const projects = await reader.projects(toChange);
        return toChange ? projects.filter(({ pid }) => this.locked.has(pid)) : projects;
      },
      project: (pid) =>
        this.readLocked(
          () => reader.project(pid),
          () => pid,
        ),
      ownerless: (pid) =>
        this.readLocked(
          () => reader.ownerless(pid),
          () => pid,
        ),
      task: (tid) =>
        this.readLocked(
          () => reader.task(tid),
          ({ task }) => task.pid,
        ),
    };
  }

  /** A row can appear or move after `lockFor`, so this locks its project and reads it again. */
  private async readLocked<Row>(
    read: () => Promise<Row | undefined>,
    pidOf: (row: Row) => string,
  ): Promise<Row | undefined> {
    for (;;) {
      const row = await read();
      if (!row || this.locked.has(pidOf(row))) return row;
      await this.lock([pidOf(row)]);
    }
  }

  private async lock(pids: string[]): Promise<void> {
    const wanted = [...new Set(pids)].filter((pid) => !this.locked.has(pid));
    if (wanted.length === 0) return;
    for (const { pid } of await lockProjects(this.transaction.db, { pids: wanted }))
      this.locked.add(pid);
  }
}
