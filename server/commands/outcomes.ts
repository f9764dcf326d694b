import { hash } from 'node:crypto';
import { compareText } from '../../client/domain/lists/order';
import type { Reason } from '../../client/domain/refusal';
import type { Writer } from './writer';

/** Records what became of the first command that was sent with an id. */
export interface Outcome {
  /** This is null if the command ran. */
  refusal: Reason | null;
  /** An outcome stored before schema 5 has no fingerprint, and matches any command. */
  fingerprint: string | null;
}

/** Returns the same hash for equal JSON values, in whatever order their keys come. */
export function fingerprintOf(content: unknown): string {
  const canonical = JSON.stringify(content, (_, value: unknown) =>
    value instanceof Object && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b)))
      : value,
  );
  return hash('sha256', canonical, 'base64url').slice(0, 16);
}

/**
 * Claims each id, as a success until `recordRefusal` says otherwise, and returns the outcomes of
 * those that were claimed before. A concurrent claim of the same id waits for this transaction.
 */
export async function claimIds(
  { db, uid }: Writer,
  commands: { id: string; fingerprint: string }[],
): Promise<Map<string, Outcome>> {
  if (commands.length === 0) return new Map();
  const rows = commands.map(({ id, fingerprint }) => ({ uid, id, refusal: null, fingerprint }));
  const claimed = await db
    .insertInto('outcomes')
    .values(rows.sort((a, b) => compareText(a.id, b.id)))
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .execute();
  const fresh = new Set(claimed.map(({ id }) => id));
  const taken = rows.map(({ id }) => id).filter((id) => !fresh.has(id));
  if (taken.length === 0) return new Map();

  const stored = await db
    .selectFrom('outcomes')
    .selectAll()
    .where('uid', '=', uid)
    .where('id', 'in', taken)
    .execute();
  return new Map(
    stored.map(({ id, refusal, fingerprint }) => [
      id,
      { refusal: JSON.parse(refusal ?? 'null') as Reason | null, fingerprint },
    ]),
  );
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

/** A command that was never tried has no result yet, so it may be sent again. */
export async function releaseIds({ db, uid }: Writer, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  await db.deleteFrom('outcomes').where('uid', '=', uid).where('id', 'in', ids).execute();
}
