import type { Fields } from '../../../client/domain/history/entries';
import { groupedBy } from '../../base/groupedBy';
import { applyPatch, type Patch } from '../../base/patches';
import type { Sql } from '../../db/database';
import type { Schema } from '../../db/schema';

export const VALUE_COLUMNS = ['tid', 'pid', 'seq', 'previous', 'current', 'longFields'] as const;
type StoredEntry = Pick<Schema['activity'], (typeof VALUE_COLUMNS)[number]>;
type Values = Record<'previous' | 'current', Fields>;
type Chain = Pick<Schema['long_values'], 'tid' | 'pid' | 'field'>;

/**
 * Parses the fields of history entries, and puts back the long values that are stored apart. One of
 * the `skipped` fields is left empty if it is long.
 */
export async function withValues<Row extends StoredEntry>(
  db: Sql,
  rows: Row[],
  skipped: string[] = [],
): Promise<(Omit<Row, keyof Values> & Values)[]> {
  const entries = rows.map((row) => ({
    ...row,
    previous: JSON.parse(row.previous) as Fields,
    current: JSON.parse(row.current) as Fields,
  }));
  const gaps = entries
    .flatMap((entry) => entry.longFields?.split(',').map((field) => ({ entry, field })) ?? [])
    .filter(({ field }) => !skipped.includes(field));

  const chains = groupedBy(gaps, ({ entry, field }) => [entry.tid, entry.pid, field].join());
  for (const own of chains.values()) {
    const bySeq = new Map(own.map(({ entry }) => [entry.seq, entry]));
    const [{ entry, field }] = own as [(typeof own)[number]];
    const chain = { tid: entry.tid, pid: entry.pid, field };
    for (const [seq, value] of await rebuild(db, chain, [...bySeq.keys()])) {
      const wanted = bySeq.get(seq);
      if (!wanted) continue;
      for (const [side, long] of Object.entries(JSON.parse(value) as Values))
        Object.assign(wanted[side as keyof Values], { [field]: long });
    }
  }
  return entries;
}

/** Walks back from the first whole value that is no older than the wanted ones, patch by patch. */
async function rebuild(db: Sql, chain: Chain, seqs: number[]): Promise<Iterable<[number, string]>> {
  const own = db.selectFrom('long_values').where((row) => row.and(chain));
  const start = own
    .select('seq')
    .where(
      'seq',
      '>=',
      seqs.reduce((a, b) => Math.max(a, b)),
    )
    .where('patches', 'is not', null)
    .orderBy('seq')
    .limit(1);
  const rows = await own
    .select(['seq', 'patches', 'value'])
    .where(
      'seq',
      '>=',
      seqs.reduce((a, b) => Math.min(a, b)),
    )
    .where('seq', '<=', start)
    .orderBy('seq', 'desc')
    .execute();

  return (function* () {
    let whole = '';
    for (const { seq, patches, value } of rows) {
      whole = patches === null ? applyPatch(whole, JSON.parse(value) as Patch) : value;
      yield [seq, whole];
    }
  })();
}
