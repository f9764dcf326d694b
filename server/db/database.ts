import { sql, type Kysely } from 'kysely';

import type { Schema } from './schema';

export type Sql = Kysely<Schema>;

export interface Transaction {
  engine: 'sqlite' | 'postgres';
  db: Sql;
  /** This marks a transaction that several writes share. Each such transaction is a new object. */
  isShared?: true;
}

export type Work<Result> = (transaction: Transaction) => Promise<Result>;

/** The work in a transaction must await only its own queries, and must not start another one. */
export interface Database {
  /** Runs on one snapshot, which holds only durable changes. */
  read<Result>(work: Work<Result>): Promise<Result>;
  /**
   * Reads what is durable, but each statement may see a later state than the one before. For work of
   * one statement, that spares PostgreSQL two of three round trips.
   */
  readWithoutSnapshot<Result>(work: Work<Result>): Promise<Result>;
  /**
   * Commits all of the work or none, and resolves once it is durable. The work may run again if it
   * loses a race with another transaction. Writes that name the same `pid` may share a commit.
   */
  write<Result>(work: Work<Result>, pid?: string): Promise<Result>;

  /**
   * Is called some time after a write by any process is durable. It is only a hint to look for
   * changes.
   */
  onCommit: () => void;
  close(): Promise<void>;
}

/** If the work throws, takes back its changes and leaves the rest of the transaction standing. */
export async function withSavepoint<Result>(db: Sql, work: () => Promise<Result>): Promise<Result> {
  await sql`savepoint attempt`.execute(db);
  try {
    const result = await work();
    await sql`release savepoint attempt`.execute(db);
    return result;
  } catch (error) {
    await sql`rollback to savepoint attempt`.execute(db);
    await sql`release savepoint attempt`.execute(db);
    throw error;
  }
}
