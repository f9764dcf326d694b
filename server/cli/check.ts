import { loadFolder, loadPostgres } from '../backups/load';
import { withMaintenance } from '../db/postgres/maintenance';
import type { MemoryDatabase } from '../db/sqljs/memoryDatabase';
import { verify } from '../db/verify';
import type { Settings } from '../settings';
import { describeContents, printProgress } from './report';

export async function check({ dataDir, databaseUrl }: Settings): Promise<void> {
  const memory = databaseUrl
    ? await withMaintenance(databaseUrl, 'read', (postgres) =>
        loadPostgres(postgres, printProgress()),
      )
    : await checkFiles(dataDir);
  await verify(memory);
  console.log(
    `${databaseUrl ? 'The PostgreSQL database' : dataDir} is sound, with ${await describeContents(memory)}`,
  );
}

async function checkFiles(dataDir: string): Promise<MemoryDatabase> {
  const { memory, tornTail } = await loadFolder(dataDir);
  if (tornTail)
    console.log('The journal ends in an unfinished entry, which the next start sets aside');
  return memory;
}
