import { SetupError } from '../base/errors';
import { attachmentsIn } from './dump';
import type { FileSource } from './files/fileStore';
import { schemaVersion } from './migrate';
import type { MemoryDatabase } from './sqljs/memoryDatabase';

/** Skips projects without a member, which are part of an unfinished or half-removed import. */
const WRONG_COUNTS = `
  select pid from projects where pid in (select pid from members) and (pending, done) <> (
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

/** Reads every attachment in full and counts the missing ones. Throws if one is damaged. */
export async function countMissingFiles(
  memory: MemoryDatabase,
  source: FileSource,
): Promise<number> {
  let missing = 0;
  for (const { aid, size } of await attachmentsIn(memory)) {
    const content = await source.read(aid);
    let found = 0;
    for await (const piece of content ?? []) found += piece.length;
    if (!content) missing++;
    else if (found !== size)
      throw new SetupError(`The file ${aid} has ${found} bytes, but should have ${size}.`);
  }
  return missing;
}
