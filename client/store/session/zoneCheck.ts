import { DAY_MS } from '../../domain/dates/days';
import { dueIn, wallAt } from '../../domain/dates/zones';
import type { State } from '../reducer';

const MONTHS_BACK = Array.from({ length: 13 }, (_, months) => months * 30 * DAY_MS);

/**
 * Returns a checksum of the clock times that a page may show: the present, the past year for
 * comments and history, and due times set in other zones. A server and a browser whose zone rules
 * differ on these get different numbers, and would render different pages.
 */
export function zoneCheckOf({ session, replica }: State): string {
  const { zone } = replica.profile;
  const clocks = MONTHS_BACK.map((back) => wallAt(session.now - back, zone).time);
  for (const { tasks } of Object.values(replica.copies)) {
    for (const task of tasks) if (task.dueTime) clocks.push(dueIn(task, zone)?.time ?? '');
  }
  const digits = clocks.map((time) => Number(time.replace(':', '')));
  return String(digits.sort().reduce((hash, each) => (hash * 31 + each) >>> 0, 0));
}
