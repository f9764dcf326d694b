import { sql } from 'kysely';
import type { Task } from '../../../client/domain/rows';
import { listFrom } from '../../db/schema';
import { tasksIn } from './tasks';
import type { Viewer } from '../viewer';

export type LinkMap = Map<string, Pick<Task, 'blockedBy' | 'deletedAt'>>;

/** Reads what each waiting task of a project waits for, without the rest of its row. */
export async function readLinks(viewer: Viewer, pid: string): Promise<LinkMap> {
  const rows = await tasksIn(viewer, pid)
    .select(['tid', 'blockedBy', 'deletedAt'])
    // The list is compared as a literal, which lets both engines use the index of waiting tasks.
    .where('blockedBy', '<>', sql.lit('[]'))
    .execute();
  return new Map(
    rows.map(({ tid, blockedBy, deletedAt }) => [
      tid,
      { blockedBy: listFrom<string>(blockedBy), deletedAt },
    ]),
  );
}
