import { countOf } from '../../client/domain/values/text';
import { loadFolder, loadPostgres } from '../backups/load';
import { SetupError } from '../base/errors';
import type { Settings } from '../base/settings';
import type { FileSource } from '../db/files/fileStore';
import { FolderFiles } from '../db/files/folderFiles';
import { PostgresFiles } from '../db/files/postgresFiles';
import { withMaintenance } from '../db/postgres/maintenance';
import type { MemoryDatabase } from '../db/sqljs/memoryDatabase';
import { countMissingFiles, verify } from '../db/verify';
import { describeContents, printProgress } from './report';

export async function check({ dataDir, databaseUrl }: Settings): Promise<void> {
  if (databaseUrl) {
    return withMaintenance(databaseUrl, 'read', async (postgres) => {
      const memory = await loadPostgres(postgres, printProgress());
      await report('The PostgreSQL database', memory, PostgresFiles.within(postgres));
    });
  }
  const { memory, tornTail } = await loadFolder(dataDir);
  if (tornTail)
    console.log('The journal ends in an unfinished entry, which the next start sets aside');
  await report(dataDir, memory, new FolderFiles(dataDir));
}

async function report(name: string, memory: MemoryDatabase, files: FileSource): Promise<void> {
  await verify(memory);
  const missing = await countMissingFiles(memory, files);
  if (missing > 0)
    throw new SetupError(`${name} lacks the bytes of ${countOf(missing, 'attachment')}.`);
  console.log(`${name} is sound, with ${await describeContents(memory)}`);
}
