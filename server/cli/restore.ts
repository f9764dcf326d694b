import { openBackup } from '../backups/readArchive';
import { replaceData } from '../backups/replace';
import type { Settings } from '../settings';
import { describeContents, printProgress } from './report';

export async function restore(settings: Settings, file: string): Promise<void> {
  console.error('Checking the backup…');
  const memory = await openBackup(file);
  console.error('Writing the data…');
  const keptIn = await replaceData(settings, memory, printProgress());

  const target = settings.databaseUrl ? 'PostgreSQL' : settings.dataDir;
  console.log(`Restored ${await describeContents(memory)} into ${target}`);
  if (keptIn) console.log(`What was there before is kept in ${keptIn}`);
}
