import { differences, type Change } from '../../client/domain/commands/changes';
import type { Context } from '../../client/domain/commands/effect';
import { chunksOf } from '../chunks';
import type { Sql } from '../db/database';

export type Cause = Context & { type: string };
export type SeqOf = (pid: string) => number;

const BOOKKEEPING = ['version', 'updatedAt', 'marks', 'subtasks', 'subtasksDone'];

/** One entry for each row that the command gave a new version. */
export async function recordActivity(
  db: Sql,
  changes: Change[],
  seqOf: SeqOf,
  { uid, type, now }: Cause,
): Promise<void> {
  const entries = changes.flatMap(({ kind, before, after }) => {
    // What is deleted for good takes its history with it.
    if (kind === 'profile' || !after || before?.version === after.version) return [];
    const previous = Object.entries(before ? differences<typeof after>(after, before) : {});
    return {
      tid: 'tid' in after ? after.tid : '',
      pid: after.pid,
      seq: seqOf(after.pid),
      uid,
      type,
      at: now,
      previous: JSON.stringify(
        Object.fromEntries(previous.filter(([field]) => !BOOKKEEPING.includes(field))),
      ),
    };
  });
  for (const rows of chunksOf(entries)) await db.insertInto('activity').values(rows).execute();
}
