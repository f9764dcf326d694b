import moment from 'moment-timezone';
import { setZoneRules } from '../../client/domain/dates/zones';

const MINUTE_MS = 60_000;

/**
 * Uses the time zone rules of `moment-timezone` if they are newer than Node's, which are as old as
 * its build while countries change their clocks every year. Node 20 gets no more builds, and is an
 * hour off in Vancouver, for one. Each thread must call this.
 */
export function adoptNewestZoneRules(): void {
  // Versions such as `2026f` sort as text.
  if (moment.tz.dataVersion <= (process.versions.tz ?? '')) return;
  setZoneRules((instant, name) => {
    const zone = moment.tz.zone(name);
    return zone ? -zone.utcOffset(instant) * MINUTE_MS : undefined;
  });
}
