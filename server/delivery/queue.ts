import { sql } from 'kysely';
import { DAY_MS } from '../../client/domain/dates/days';
import { compareText } from '../../client/domain/lists/order';
import type { Attempt } from '../../client/domain/webhooks';
import type { Delivery } from '../commands/enqueue';
import { compiledOnce } from '../db/compiledOnce';
import type { Sql } from '../db/database';
import { listFrom } from '../db/schema';
import type { Outcome } from './channel';

/** A lane holds the deliveries to one receiver, which go out in order. */
export type Lane = Pick<Delivery, 'channel' | 'target'>;

/** A process renews its leases while it sends, so this is only how long those of a dead one last. */
const LEASE_MS = 8_000;
export const RENEW_MS: number = LEASE_MS / 4;
/** These are the gaps that Standard Webhooks suggests. They add up to about three days. */
const RETRY_SECONDS = [5, 300, 1_800, 7_200, 18_000, 36_000, 50_400, 72_000, 86_400];
const KEPT_DAYS = 7;
const KEPT_FOR_A_WEBHOOK = 100;
const ATTEMPTS_KEPT = 20;

const selectDueLanes = compiledOnce((db, { now }: { now: string }) =>
  db.selectFrom('deliveries').select(['channel', 'target']).distinct().where('dueAt', '<=', now),
);

export function listDueLanes(db: Sql): Promise<Lane[]> {
  return selectDueLanes(db, { now: new Date().toISOString() });
}

/** Returns the lane's next deliveries, or none if another process is at work there. */
export async function lease(db: Sql, { channel, target }: Lane, most: number): Promise<Delivery[]> {
  const now = new Date().toISOString();
  const next = await db
    .selectFrom('deliveries')
    .select(['id', 'leasedUntil'])
    .where('target', '=', target)
    .where('channel', '=', channel)
    .where('dueAt', '<=', now)
    .orderBy('id')
    .limit(most)
    .execute();
  if (next.length === 0 || next.some(({ leasedUntil }) => (leasedUntil ?? '') > now)) return [];

  // The conditions are tested again under each row's lock, so only one process gets it.
  const won = await db
    .updateTable('deliveries')
    .set({ leasedUntil: after(LEASE_MS) })
    .where(
      'id',
      'in',
      next.map(({ id }) => id),
    )
    .where('dueAt', '<=', now)
    .where(sql`coalesce("leasedUntil", '')`, '<=', now)
    .returningAll()
    .execute();
  return won.sort((a, b) => compareText(a.id, b.id));
}

export function renew(db: Sql, batch: Delivery[]): Promise<void> {
  return setLease(db, batch, after(LEASE_MS));
}

/** Gives deliveries back as they were, for a process that is stopping. */
export function release(db: Sql, batch: Delivery[]): Promise<void> {
  return setLease(db, batch, null);
}

/** Ends all leases, for a process that starts and knows that it is the only one. */
export async function releaseAll(db: Sql): Promise<void> {
  await db
    .updateTable('deliveries')
    .set({ leasedUntil: null })
    .where('leasedUntil', 'is not', null)
    .execute();
}

async function setLease(db: Sql, batch: Delivery[], leasedUntil: string | null): Promise<void> {
  await db
    .updateTable('deliveries')
    .set({ leasedUntil })
    .where(
      'id',
      'in',
      batch.map(({ id }) => id),
    )
    .execute();
}

/** Records an attempt. Only webhooks show their past, so any other delivery is deleted once it is over. */
export async function settle(
  db: Sql,
  batch: Delivery[],
  { state, result, pauseMs = 0 }: Outcome,
): Promise<void> {
  // Without the jitter, all that failed together would come back together.
  const [jitter, at] = [1 + Math.random() / 10, Date.now()];
  for (const { id, channel, failures, attempts } of batch) {
    const seconds = state === 'retry' ? RETRY_SECONDS[failures] : undefined;
    if (!seconds && channel !== 'webhook') {
      await db.deleteFrom('deliveries').where('id', '=', id).execute();
      continue;
    }
    const attempt: Attempt = { at: new Date(at).toISOString(), ok: state === 'sent', result };
    await db
      .updateTable('deliveries')
      .set({
        leasedUntil: null,
        dueAt: seconds
          ? after(Math.max(seconds * 1_000 * jitter, Math.min(pauseMs, DAY_MS)), at)
          : null,
        failures: failures + Number(!attempt.ok),
        attempts: JSON.stringify([...listFrom<Attempt>(attempts), attempt].slice(-ATTEMPTS_KEPT)),
      })
      .where('id', '=', id)
      .execute();
  }
}

export async function forgetOldDeliveries(db: Sql): Promise<void> {
  await db
    .deleteFrom('deliveries')
    .where('createdAt', '<', after(-KEPT_DAYS * DAY_MS))
    .execute();
  const numbered = db
    .selectFrom('deliveries')
    .select([
      'id',
      sql<number>`row_number() over (partition by target order by id desc)`.as('place'),
    ])
    .where('dueAt', 'is', null);
  const surplus = db
    .selectFrom(numbered.as('numbered'))
    .select('id')
    .where('place', '>', KEPT_FOR_A_WEBHOOK);
  await db.deleteFrom('deliveries').where('id', 'in', surplus).execute();
}

function after(ms: number, from = Date.now()): string {
  return new Date(from + ms).toISOString();
}
