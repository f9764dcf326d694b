import { sql } from 'kysely';
import pg from 'pg';
import { messageOf, SetupError } from '../../base/errors';
import type { Work } from '../database';
import { connectionOptions, inTransaction, type Access } from './connection';

const OLDEST_VERSION = 14;

/**
 * Runs a migration, backup or restore on a connection of its own, with no time limit. Writers queue
 * on an advisory lock, so any number of processes can start together.
 */
export async function withMaintenance<Result>(
  url: string,
  access: Access,
  work: Work<Result>,
): Promise<Result> {
  const client = await connect(url);
  try {
    await requireSuitableServer(client);
    return await inTransaction(client, access, async (transaction) => {
      if (access === 'write') {
        await sql`select pg_advisory_xact_lock(hashtext('lockstep'), hashtext(current_schema()))`.execute(
          transaction.db,
        );
      }
      return work(transaction);
    });
  } finally {
    await client.end();
  }
}

async function connect(url: string): Promise<pg.Client> {
  try {
    const client = new pg.Client(connectionOptions(url)).on('error', () => undefined);
    await client.connect();
    return client;
  } catch (error) {
    throw new SetupError(`Cannot connect to the PostgreSQL in DATABASE_URL: ${messageOf(error)}`);
  }
}

async function requireSuitableServer(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ major: number; encoding: string }>(
    `select current_setting('server_version_num')::int / 10000 as major,
      current_setting('server_encoding') as encoding`,
  );
  for (const { major, encoding } of rows) {
    if (major < OLDEST_VERSION)
      throw new SetupError(`Lockstep needs PostgreSQL ${OLDEST_VERSION} or later, not ${major}.`);
    if (encoding !== 'UTF8')
      throw new SetupError(`The database's encoding must be UTF8, not ${encoding}.`);
  }
}
