import { hasAccounts } from '../accounts/accounts';
import { withBackup, type Backup } from '../backups/readArchive';
import { replaceData } from '../backups/replace';
import type { Settings } from '../base/settings';
import { migrate } from '../db/migrate';
import type { MemoryDatabase } from '../db/sqljs/memoryDatabase';
import { describeContents, printProgress, warnOfMissing } from './report';

export async function restore(settings: Settings, file: string): Promise<void> {
  console.error('Checking the backup…');
  await withBackup(file, (backup) => {
    warnOfMissing(backup.missingFiles);
    return restoreFrom(settings, backup);
  });
}

async function restoreFrom(settings: Settings, backup: Backup): Promise<void> {
  const { memory } = backup;
  console.error('Writing the data…');
  const tokens = await endSessions(memory);
  const keptIn = await replaceData(settings, backup, printProgress());

  const target = settings.databaseUrl ? 'PostgreSQL' : settings.dataDir;
  console.log(`Restored ${await describeContents(memory)} into ${target}`);
  if (keptIn) console.log(`What was there before is kept in ${keptIn}`);
  if (tokens === null) return;
  console.error(
    'Warning: all sessions are ended. Passwords, members and disabled accounts are as they were at ' +
      `the backup, and API tokens and feeds that were revoked since then are valid again (it holds ${tokens}).`,
  );
}

/**
 * Revokes all credentials but API tokens and calendar feed keys. Returns how many of those remain,
 * or null if there are no accounts.
 */
async function endSessions({ transaction }: MemoryDatabase): Promise<number | null> {
  const { db } = transaction;
  await migrate(transaction);
  await db.deleteFrom('credentials').where('kind', 'not in', ['token', 'feed']).execute();
  return (await hasAccounts(db))
    ? (await db.selectFrom('credentials').select('id').execute()).length
    : null;
}
