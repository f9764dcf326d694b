import { sql, type Kysely } from 'kysely';

import type { Schema } from './schema';

export type Sql = Kysely<Schema>;

export interface Transaction {
  engine: 'sqlite' | 'postgres';
  db: Sql;
}

export type Work<Result> = (transaction: Transaction) => Promise<Result>;

/** Work must wait for nothing but its own queries, and must not start other work. */
export interface Database {
  /** Runs on one snapshot, which holds only durable changes. */
  read<Result>(work: Work<Result>): Promise<Result>;
  /** All or nothing, and durable once it resolves. The work may run again after losing a race. */
  write<Result>(work: Work<Result>): Promise<Result>;

  /** Called some time after a write is durable, in whichever process. It is only a hint to look. */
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
