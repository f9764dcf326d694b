import type { Schedule } from '../rows';
import { addDays, DAY_MS, daysBetween, isDay } from './days';

/** What a calendar and a clock on the wall show. The time is `HH:MM`. */
export interface WallTime {
  day: string;
  time: string;
}

export type Due = Pick<Schedule, 'due' | 'dueTime' | 'dueZone'>;

/** Formatters are kept, because making one costs fifty times as much as using one. */
const formatters = new Map<string, Intl.DateTimeFormat>();

/** Returns how many milliseconds a zone is ahead of UTC, or undefined for an unknown zone. */
export type ZoneRules = (instant: number, zone: string) => number | undefined;

let zoneRules: ZoneRules | undefined;

/** Sets zone rules that take precedence over those built into the JavaScript engine. */
export function setZoneRules(rules: ZoneRules): void {
  zoneRules = rules;
}

/** Accepts only the names of zones, because engines differ on offsets such as `+02:00`. */
export function isZone(name: string): boolean {
  if (!/^[A-Za-z][\w/+-]{1,63}$/.test(name)) return false;
  try {
    formatterFor(name);
    return true;
  } catch {
    return false;
  }
}

export function wallAt(instant: number, zone: string): WallTime {
  const offset = zoneRules?.(instant, zone);
  if (offset !== undefined) {
    const [day = '', time = ''] = new Date(instant + offset).toISOString().split('T');
    return { day: day.replace(/^\+?0*/, ''), time: time.slice(0, 5) };
  }
  const [month = '', date = '', year = '', hour = '', minute = ''] =
    formatterFor(zone).format(instant).match(/\d+/g) ?? [];
  return { day: `${year}-${month}-${date}`, time: `${hour}:${minute}` };
}

/**
 * When the clocks change, a repeated time means its first pass, and a skipped time falls after the
 * gap.
 */
export function instantOf(wall: WallTime, zone: string): number {
  const target = asIfUtc(wall);
  const offsetAt = (instant: number) => asIfUtc(wallAt(instant, zone)) - instant;
  const [earlier, later] = [offsetAt(target - DAY_MS), offsetAt(target + DAY_MS)];
  const fits = (offset: number) => offsetAt(target - offset) === offset;
  return target - (earlier === later || fits(earlier) || !fits(later) ? earlier : later);
}

/** Returns when a task is due, as someone in `zone` sees it. An all-day task has an empty time. */
export function dueIn({ due, dueTime, dueZone }: Due, zone: string): WallTime | null {
  if (!due) return null;
  const wall = { day: due, time: dueTime ?? '' };
  if (!dueTime || !dueZone || dueZone === zone || !isZone(dueZone)) return wall;
  return wallAt(instantOf(wall, dueZone), zone);
}

/** Returns the date that a task must get, so that someone in `zone` sees it due on `day`. */
export function dateShownAs(task: Due, day: string, zone: string): string {
  const shown = dueIn(task, zone);
  if (!task.due || !shown?.time) return day;
  const shifted = addDays(task.due, daysBetween(shown.day, day));
  // A change of the clocks between the two dates can carry the time over the reader's midnight.
  const near = [0, -1, 1].map((days) => addDays(shifted, days)).filter(isDay);
  return near.find((due) => dueIn({ ...task, due }, zone)?.day === day) ?? shifted;
}

/** An all-day task is not overdue until its day has ended. */
export function isPast({ day, time }: WallTime, now: WallTime): boolean {
  return day < now.day || (day === now.day && time !== '' && time < now.time);
}

/** Returns the minutes from midnight to a time of day. */
export function minutesOf(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

function asIfUtc({ day, time }: WallTime): number {
  return Date.parse(`${day.length > 10 ? '+0' : ''}${day.padStart(10, '0')}T${time}Z`);
}

function formatterFor(zone: string): Intl.DateTimeFormat {
  const key = zone.toLowerCase();
  let formatter = formatters.get(key);
  if (!formatter) {
    formatter = new Intl.DateTimeFormat('en-US', {
      timeZone: zone,
      hourCycle: 'h23',
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      hour: '2-digit',
      minute: '2-digit',
    });
    formatters.set(key, formatter);
  }
  return formatter;
}
