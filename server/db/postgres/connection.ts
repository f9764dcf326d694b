import { hash } from 'node:crypto';
import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, type Dialect } from 'kysely';
import pg from 'pg';
import { StorageError } from '../../base/errors';
import { isFrequent } from '../compiledOnce';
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

export interface Options {
  mostIdleMs?: number;
  /** A prepared statement is planned only once. A pooler would hand it to another client. */
  mayPrepare?: boolean;
}

/** Each connection keeps one `Transaction`, because compiled queries are cached by its `db`. */
const sessions = new WeakMap<pg.ClientBase, Session>();

interface Session {
  transaction: Transaction;
  mayPrepare: boolean;
}

/** After a `StorageError` the connection is in an unknown state, and must be closed. */
export async function inTransaction<Result>(
  client: pg.ClientBase,
  access: Access,
  work: Work<Result>,
  { mostIdleMs = 0, mayPrepare = false }: Options = {},
): Promise<Result> {
  const run = (text: string) => send(client, { text });
  const { transaction } = Object.assign(sessionOf(client), { mayPrepare });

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

/** PostgreSQL then runs each statement in a transaction of its own. */
export function outsideTransaction<Result>(
  client: pg.ClientBase,
  work: Work<Result>,
  { mayPrepare = false }: Options,
): Promise<Result> {
  return work(Object.assign(sessionOf(client), { mayPrepare }).transaction);
}

function sessionOf(client: pg.ClientBase): Session {
  const known = sessions.get(client);
  if (known) return known;
  const db = overConnection(POSTGRES, async (query) => {
    const { sql: text, parameters } = query;
    const name = session.mayPrepare && isFrequent(query) ? hash('sha1', text) : undefined;
    const { rows, rowCount } = await send(client, { name, text, values: [...parameters] });
    return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
  });
  const session: Session = { transaction: { engine: 'postgres', db }, mayPrepare: false };
  sessions.set(client, session);
  return session;
}

function send(client: pg.ClientBase, query: pg.QueryConfig): Promise<pg.QueryResult<never>> {
  return client.query<never>(query).catch((error: unknown) => Promise.reject(translate(error)));
}

function translate(error: unknown): Error {
  if (!(error instanceof pg.DatabaseError)) return new StorageError('unavailable', error);
  if (error.code === DISK_FULL) return new StorageError('full', error);
  return UNAVAILABLE.test(error.code ?? '') ? new StorageError('unavailable', error) : error;
}
