import { instantOf, isZone, wallAt, type Due, type WallTime } from '../dates/zones';

// The week's grid is the reader's wall clock. A length is real time, so on the day of a clock change
// a task can cover an hour more or less of the grid than it lasts.

/** A task without a length is shown as taking this many minutes. */
export const USUAL_LENGTH = 30;
const MINUTE_MS = 60_000;

/** Returns the wall time so many minutes after a day's midnight, which may be on another day. */
export function wallOf(day: string, minutes: number): WallTime {
  const [date = '', time = ''] = new Date(Date.parse(day) + minutes * MINUTE_MS)
    .toISOString()
    .split('T');
  return { day: date, time: time.slice(0, 5) };
}

export function endOf(start: WallTime, minutes: number, zone: string): WallTime {
  return wallAt(instantOf(start, zone) + minutes * MINUTE_MS, zone);
}

/** Returns when a timed task ends. Its reader's clock cannot tell, since that may show its time twice. */
export function endIn(task: Due, minutes: number, zone: string): WallTime {
  return wallAt(instantDue(task, zone) + minutes * MINUTE_MS, zone);
}

/** Returns the length that makes a timed task end at a time of the reader's. */
export function lengthUntil(task: Due, end: WallTime, zone: string): number {
  return Math.round((instantOf(end, zone) - instantDue(task, zone)) / MINUTE_MS);
}

function instantDue({ due, dueTime, dueZone }: Due, zone: string): number {
  return instantOf(
    { day: due ?? '', time: dueTime ?? '' },
    dueZone && isZone(dueZone) ? dueZone : zone,
  );
}

export function minutesFrom(start: WallTime, end: WallTime, zone: string): number {
  return Math.round((instantOf(end, zone) - instantOf(start, zone)) / MINUTE_MS);
}

/** Returns the fields that put a task at a time of the reader's. It keeps its own zone, as its repeats must. */
export function dueAtWall({ dueZone }: Due, wall: WallTime, zone: string): Due {
  const instant = instantOf(wall, zone);
  const own = dueZone && dueZone !== zone && wallAt(instant, dueZone);
  // No time in a zone means the second pass of an hour that its clocks repeat.
  return own && instantOf(own, dueZone) === instant
    ? { due: own.day, dueTime: own.time, dueZone }
    : { due: wall.day, dueTime: wall.time, dueZone: zone };
}
