import { SetupError } from '../errors';
import { schemaVersion } from './migrate';
import type { MemoryDatabase } from './sqljs/memoryDatabase';

const WRONG_COUNTS = `
  select pid from projects where (pending, done) <> (
    select count(*) - count("completedAt"), count("completedAt")
    from tasks where tasks.pid = projects.pid and tasks."deletedAt" is null)`;

/** Throws unless this is a whole Lockstep database that this release can read. */
export async function verify(memory: MemoryDatabase): Promise<void> {
  const [structure] = memory.run<{ integrity_check: string }>('pragma integrity_check(1)');
  if (structure?.integrity_check !== 'ok') {
    throw new SetupError(
      `The database is damaged: ${structure?.integrity_check.replaceAll('\n', ' ') ?? ''}.`,
    );
  }
  if ((await schemaVersion(memory.transaction)) === 0) {
    throw new SetupError('The database holds no Lockstep data.');
  }

  const [orphan] = memory.run<{ table: string; parent: string }>('pragma foreign_key_check');
  if (orphan)
    throw new SetupError(`A row of ${orphan.table} refers to a missing row of ${orphan.parent}.`);

  const [project] = memory.run<{ pid: string }>(WRONG_COUNTS);
  if (project) throw new SetupError(`The task counts of project ${project.pid} are wrong.`);
}
