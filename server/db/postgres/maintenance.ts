import { sql } from 'kysely';
import pg from 'pg';
import { codeOf, isCertificateFault, messageOf, SetupError } from '../../base/errors';
import type { Work } from '../database';
import { connectionOptions, inTransaction, type Access } from './connection';

const OLDEST_VERSION = 14;
/** These codes mean a missing privilege, and no schema that the role may create tables in. */
const NOT_ALLOWED = ['42501', '3F000'];
const TRUST_ADVICE =
  '. Unlike psql, Lockstep checks the certificate under sslmode=require. Add sslrootcert=FILE to trust it, or use sslmode=no-verify to encrypt without the check.';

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
  } catch (error) {
    if (!NOT_ALLOWED.includes(codeOf(error))) throw error;
    const [role, name] = [client.user, client.database].map((each) =>
      pg.escapeIdentifier(each ?? ''),
    );
    throw new SetupError(
      `The role in DATABASE_URL lacks a right (${messageOf(error)}). It must own the database and Lockstep's tables. As a superuser, run: alter database ${name ?? ''} owner to ${role ?? ''};`,
    );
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
    throw new SetupError(
      `Cannot connect to the PostgreSQL in DATABASE_URL: ${messageOf(error)}${isCertificateFault(error) ? TRUST_ADVICE : ''}`,
    );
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
