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
  return hash('sha256', canonical, 'base64url').slice(0, 8);
}

function keyOf(uid: string, id: string): string {
  return hash('sha256', `${uid} ${id}`, 'base64url').slice(0, 16);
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
  const ids = new Map(commands.map(({ id }) => [keyOf(uid, id), id]));
  const rows = commands.map(({ id, fingerprint }) => ({
    key: keyOf(uid, id),
    fingerprint,
    refusal: null,
  }));
  const claimed = await db
    .insertInto('command_outcomes')
    .values(rows.sort((a, b) => compareText(a.key, b.key)))
    .onConflict((conflict) => conflict.doNothing())
    .returning('key')
    .execute();
  for (const { key } of claimed) ids.delete(key);
  if (ids.size === 0) return new Map();

  const stored = await db
    .selectFrom('command_outcomes')
    .selectAll()
    .where('key', 'in', [...ids.keys()])
    .execute();
  return new Map(
    stored.map(({ key, refusal, fingerprint }) => [
      ids.get(key) ?? '',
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
    .updateTable('command_outcomes')
    .set({ refusal: JSON.stringify(reason) })
    .where('key', '=', keyOf(uid, id))
    .execute();
}

/** A command that was never tried has no result yet, so it may be sent again. */
export async function releaseIds({ db, uid }: Writer, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const keys = ids.map((id) => keyOf(uid, id));
  await db.deleteFrom('command_outcomes').where('key', 'in', keys).execute();
}
