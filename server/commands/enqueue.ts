import { newId } from '../../client/domain/ids';
import { inserterFor } from '../db/compiledOnce';
import type { Sql } from '../db/database';
import type { Schema } from '../db/schema';

export type Delivery = Schema['deliveries'];

export interface NewDelivery extends Pick<Delivery, 'channel' | 'target'> {
  content: unknown;
}

const insertDeliveries = inserterFor('deliveries');
let lastPlace = 0;

/** Records deliveries in the transaction of their cause, so that neither exists without the other. */
export function enqueue(db: Sql, deliveries: NewDelivery[]): Promise<void> {
  const now = new Date();
  const rows = deliveries.map(({ channel, target, content }) => {
    lastPlace = Math.max(lastPlace + 1, now.getTime() * 1_000);
    return {
      id: `0${lastPlace.toString(36).padStart(11, '0')}${newId()}`,
      channel,
      target,
      createdAt: now.toISOString(),
      dueAt: now.toISOString(),
      leasedUntil: null,
      failures: 0,
      attempts: '[]',
      content: JSON.stringify(content),
    };
  });
  return insertDeliveries(db, rows);
}
