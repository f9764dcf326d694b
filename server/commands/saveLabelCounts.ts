import { hash } from 'node:crypto';
import { sql } from 'kysely';
import { chunksOf } from '../base/chunks';
import type { Sql } from '../db/database';

/** Moves the count of each of these labels by its step. A label that no task has is removed. */
export async function saveLabelCounts(
  db: Sql,
  pid: string,
  steps: Map<string, number>,
): Promise<void> {
  const rows = Array.from(steps, ([name, count]) => ({
    pid,
    key: hash('sha256', name, 'base64url'),
    name,
    count,
  }));
  for (const chunk of chunksOf(rows)) {
    const counted = await db
      .insertInto('label_counts')
      .values(chunk)
      .onConflict((conflict) =>
        conflict
          .columns(['pid', 'key'])
          .doUpdateSet({ count: sql`label_counts.count + excluded.count` }),
      )
      .returning(['key', 'count'])
      .execute();
    const unused = counted.filter(({ count }) => count === 0).map(({ key }) => key);
    if (unused.length > 0)
      await db
        .deleteFrom('label_counts')
        .where('pid', '=', pid)
        .where('key', 'in', unused)
        .execute();
  }
}
