import type { Reason } from '../../client/domain/refusal';
import type { Writer } from './writer';

/** Null for a command that ran. */
export type Outcome = Reason | null;

/**
 * Claims each id, as a success until `recordRefusal` says otherwise, and returns the outcomes of
 * those that were claimed before. A concurrent claim of the same id waits for this transaction.
 */
export async function claimIds({ db, uid }: Writer, ids: string[]): Promise<Map<string, Outcome>> {
  const unique = [...new Set(ids)].sort();
  if (unique.length === 0) return new Map();

  const claimed = await db
    .insertInto('outcomes')
    .values(unique.map((id) => ({ uid, id, refusal: null })))
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .execute();
  const fresh = new Set(claimed.map(({ id }) => id));
  const taken = unique.filter((id) => !fresh.has(id));
  if (taken.length === 0) return new Map();

  const stored = await db
    .selectFrom('outcomes')
    .selectAll()
    .where('uid', '=', uid)
    .where('id', 'in', taken)
    .execute();
  return new Map(stored.map(({ id, refusal }) => [id, JSON.parse(refusal ?? 'null') as Outcome]));
}

export async function recordRefusal(
  { db, uid }: Writer,
  id: string,
  reason: Reason,
): Promise<void> {
  await db
    .updateTable('outcomes')
    .set({ refusal: JSON.stringify(reason) })
    .where('uid', '=', uid)
    .where('id', '=', id)
    .execute();
}
