import { countOf, formatCount } from '../../client/domain/values/text';
import { countRows, type Progress } from '../db/dump';
import type { MemoryDatabase } from '../db/sqljs/memoryDatabase';

const ROWS_PER_LINE = 50_000;

/** Prints a line when a table is done, and now and then on the way through a large one. */
export function printProgress(): Progress {
  let printed = 0;
  return (table, done, total) => {
    if (done < total && done - printed < ROWS_PER_LINE) return;
    console.error(`  ${table}: ${formatCount(done)} of ${formatCount(total)} rows`);
    printed = done < total ? done : 0;
  };
}

export async function describeContents(memory: MemoryDatabase): Promise<string> {
  const counts = await countRows(memory.transaction, ['projects', 'tasks']);
  return Object.entries(counts)
    .map(([table, count]) => `${formatCount(count)} ${count === 1 ? table.slice(0, -1) : table}`)
    .join(' and ');
}

export function warnOfMissing(files: number): void {
  if (files > 0)
    console.error(`Warning: the backup lacks the bytes of ${countOf(files, 'attachment')}.`);
}
