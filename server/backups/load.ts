import { SetupError } from '../base/errors';
import type { Transaction } from '../db/database';
import type { Progress } from '../db/dump';
import { schemaVersion } from '../db/migrate';
import { copyFromPostgres, sqliteWithSchemaOf } from '../db/postgres/copy';
import { Folder } from '../db/sqljs/folder';
import type { MemoryDatabase } from '../db/sqljs/memoryDatabase';
import { recover, type Recovered } from '../db/sqljs/recover';

// These functions load all data of either engine into memory. Neither changes or migrates its
// source.

export async function loadFolder(dataDir: string): Promise<Recovered> {
  const found = await recover(new Folder(dataDir));
  if (found) return found;
  throw new SetupError(`There is no Lockstep data in ${dataDir}.`);
}

export async function loadPostgres(
  postgres: Transaction,
  progress: Progress,
): Promise<MemoryDatabase> {
  if ((await schemaVersion(postgres)) === 0)
    throw new SetupError('There is no Lockstep data in that PostgreSQL database.');
  const memory = await sqliteWithSchemaOf(postgres);
  await copyFromPostgres(postgres, memory, progress);
  return memory;
}
