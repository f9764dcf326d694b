import { sql } from 'kysely';
import { SetupError } from '../base/errors';
import type { Transaction } from './database';
import { projectsAndTasks } from './migrations/001-projectsAndTasks';
import { accounts } from './migrations/002-accounts';
import { workingTogether } from './migrations/003-workingTogether';
import { imports } from './migrations/004-imports';
import { lateCommands } from './migrations/005-lateCommands';
import { logbook } from './migrations/006-logbook';
import { startAndLength } from './migrations/007-startAndLength';
import { dependencies } from './migrations/008-dependencies';
import { sharedFiles } from './migrations/009-sharedFiles';
import { caldav } from './migrations/010-caldav';
import { signingKey } from './migrations/011-signingKey';
import { deliveries } from './migrations/012-deliveries';
import { sources } from './migrations/013-sources';
import { secondFactor } from './migrations/014-secondFactor';
import { labelCounts } from './migrations/015-labelCounts';
import { longValues } from './migrations/016-longValues';
import { stays } from './migrations/017-stays';
import { makers } from './migrations/018-makers';
import { standingActivity } from './migrations/019-standingActivity';
import { shortOutcomes } from './migrations/020-shortOutcomes';
import { copiedCompletions } from './migrations/021-copiedCompletions';

export type Migration = (transaction: Transaction) => Promise<void>;

/** A migration's number is its place in this list. A released migration is never edited. */
export const MIGRATIONS: Migration[] = [
  projectsAndTasks,
  accounts,
  workingTogether,
  imports,
  lateCommands,
  logbook,
  startAndLength,
  dependencies,
  sharedFiles,
  caldav,
  signingKey,
  deliveries,
  sources,
  secondFactor,
  labelCounts,
  longValues,
  stays,
  makers,
  standingActivity,
  shortOutcomes,
  copiedCompletions,
];

export async function migrate(transaction: Transaction, migrations = MIGRATIONS): Promise<void> {
  const { db } = transaction;
  const version = await schemaVersion(transaction, migrations);
  if (version === 0) await sql`create table migrations (version integer primary key)`.execute(db);

  for (const [index, migration] of migrations.slice(version).entries()) {
    await migration(transaction);
    await db
      .insertInto('migrations')
      .values({ version: version + index + 1 })
      .execute();
  }
}

/**
 * Returns the number of the last migration that was run, or 0 if none was. Refuses data from a
 * newer release.
 */
export async function schemaVersion(
  { db, engine }: Transaction,
  migrations = MIGRATIONS,
): Promise<number> {
  const table =
    engine === 'sqlite'
      ? sql`select 1 from pragma_table_list where name = 'migrations'`
      : sql`select 1 from pg_tables where schemaname = current_schema() and tablename = 'migrations'`;
  if ((await table.execute(db)).rows.length === 0) return 0;

  const { version } = await db
    .selectFrom('migrations')
    .select((row) => row.fn.max('version').as('version'))
    .executeTakeFirstOrThrow();
  if (version <= migrations.length) return version;
  throw new SetupError(
    `This data is from a newer Lockstep (schema ${version}; this one reads up to ` +
      `${migrations.length}). Upgrade Lockstep to open it. Nothing was changed.`,
  );
}
