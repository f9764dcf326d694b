import {
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type CompiledQuery,
  type Dialect,
} from 'kysely';
import pg from 'pg';
import { StorageError } from '../../base/errors';
import type { Transaction, Work } from '../database';
import { overConnection } from '../dialect';

export type Access = 'read' | 'write';

const POSTGRES: Omit<Dialect, 'createDriver'> = {
  createAdapter: () => new PostgresAdapter(),
  createIntrospector: (db) => new PostgresIntrospector(db),
  createQueryCompiler: () => new PostgresQueryCompiler(),
};

/**
 * Writes use `read committed` whatever the server's default, because a writer must see the latest
 * state of the rows that it locks.
 */
const BEGIN = {
  read: 'begin isolation level repeatable read read only',
  write: 'begin isolation level read committed',
};

const DISK_FULL = '53100';
/**
 * Matches the codes for lost connections, exhausted resources, shutdowns, I/O errors, and a standby
 * that takes no writes.
 */
const UNAVAILABLE = /^(08|53|57|58|25006|25P03)/;

export function connectionOptions(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: 'lockstep',
    connectionTimeoutMillis: 5_000,
    keepAlive: true,
  };
}

/** Each connection keeps one `Transaction`, because compiled queries are cached by its `db`. */
const transactions = new WeakMap<pg.ClientBase, Transaction>();

/** After a `StorageError` the connection is in an unknown state, and must be closed. */
export async function inTransaction<Result>(
  client: pg.ClientBase,
  access: Access,
  work: Work<Result>,
  mostIdleMs = 0,
): Promise<Result> {
  const run = (sql: string, parameters: readonly unknown[] = []) =>
    client.query(sql, [...parameters]).catch((error: unknown) => Promise.reject(translate(error)));
  const execute = async ({ sql, parameters }: CompiledQuery) => {
    const { rows, rowCount } = await run(sql, parameters);
    return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
  };
  const transaction = transactions.get(client) ?? {
    engine: 'postgres',
    db: overConnection(POSTGRES, execute),
  };
  transactions.set(client, transaction);

  // PgBouncer refuses this setting when connecting, and would hand a session's to other clients.
  await run(`${BEGIN[access]}; set local idle_in_transaction_session_timeout = ${mostIdleMs}`);
  try {
    const result = await work(transaction);
    // After a failed statement PostgreSQL answers a commit with a rollback, and no error.
    if ((await run('commit')).command !== 'COMMIT') throw new Error('The transaction was aborted.');
    return result;
  } catch (error) {
    if (!(error instanceof StorageError)) await run('rollback');
    throw error;
  }
}

function translate(error: unknown): Error {
  if (!(error instanceof pg.DatabaseError)) return new StorageError('unavailable', error);
  if (error.code === DISK_FULL) return new StorageError('full', error);
  return UNAVAILABLE.test(error.code ?? '') ? new StorageError('unavailable', error) : error;
}
