import { patchBetween } from '../base/patches';
import type { Sql } from '../db/database';
import type { Schema } from '../db/schema';

// A long text or list would fill the history with copies of itself. So it is stored apart from its
// entry, and when the field changes again, it is replaced by a patch that leads back from the newer one.

type Entry = Pick<
  Schema['activity'],
  'tid' | 'pid' | 'seq' | 'previous' | 'current' | 'longFields'
>;
type Place = Pick<Schema['long_values'], 'tid' | 'pid' | 'field' | 'seq'>;

const LONGEST_INLINE = 1_000;
/** One value in this many stays whole, so that reading an old one has a bounded cost. */
const MOST_PATCHES = 100;
/** All other long values are lists. The schedule is never set apart, since queries look into it. */
const LONG_TEXTS = ['descr', 'notes'];

/** Stores an entry's long values apart, and leaves an empty value of the same type in their place. */
export async function saveLongValues(db: Sql, entry: Entry): Promise<void> {
  if (entry.previous.length + entry.current.length <= LONGEST_INLINE) return;
  const { tid, pid, seq } = entry;
  const previous = JSON.parse(entry.previous) as Record<string, unknown>;
  const current = JSON.parse(entry.current) as Record<string, unknown>;

  const longFields = [];
  for (const field of Object.keys(previous)) {
    const empty = Array.isArray(previous[field]) ? [] : '';
    const value = JSON.stringify({ previous: previous[field], current: current[field] });
    if (value.length <= LONGEST_INLINE || (empty === '' && !LONG_TEXTS.includes(field))) continue;
    await append(db, { tid, pid, field, seq }, value);
    longFields.push(field);
    previous[field] = empty;
    if (field in current) current[field] = empty;
  }
  entry.previous = JSON.stringify(previous);
  entry.current = JSON.stringify(current);
  entry.longFields = longFields.join() || null;
}

/** A chain stays within one project, so that erasing another project's history cannot break it. */
async function append(db: Sql, place: Place, value: string): Promise<void> {
  const { seq, ...chain } = place;
  const last = await db
    .selectFrom('long_values')
    .select(['seq', 'patches', 'value'])
    .where((row) => row.and(chain))
    .orderBy('seq', 'desc')
    .limit(1)
    .executeTakeFirst();

  // The latest row is always whole.
  const patches = ((last?.patches ?? -1) + 1) % MOST_PATCHES;
  if (last && patches > 0) {
    await db
      .updateTable('long_values')
      .set({ patches: null, value: JSON.stringify(patchBetween(value, last.value)) })
      .where((row) => row.and({ ...chain, seq: last.seq }))
      .execute();
  }
  await db
    .insertInto('long_values')
    .values({ ...chain, seq, patches, value })
    .execute();
}
