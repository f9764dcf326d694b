import { isDay } from '../../client/domain/dates/days';
import { instantOf, wallAt, type Due } from '../../client/domain/dates/zones';
import type { Component } from './components';
import { parameterOf, propertiesIn, textIn, type Property } from './readProperties';
import { definitionOf, ianaZoneIn, instantBy } from './timeZones';

export interface Time {
  day: string;
  /** A plain date has no time and no zone. */
  time: string | null;
  zone: string | null;
  /** Holds a TZID that means nothing here, for which the reader's zone was taken. */
  unknownZone?: string;
}

export interface Surroundings {
  calendar: Component;
  /** A time without a zone of its own is in this one. */
  zone: string;
  /** A time in UTC is converted to this zone, or else to the other. */
  homeZone?: string;
}

/** Some apps leave out `VALUE=DATE`, so only the value's shape says whether it has a time. */
export const TIME_PATTERN =
  /^(\d{4})-?(\d\d)-?(\d\d)(?:T([01]\d|2[0-3]):?([0-5]\d):?([0-6]\d)(Z?))?$/i;

/** Returns null if the value is no date from the year 1001 to 9998. */
export function readTime(
  property: Property,
  { calendar, zone, homeZone = zone }: Surroundings,
): Time | null {
  const [, year, month, date, hour, minute, , utc] = TIME_PATTERN.exec(property.value.trim()) ?? [];
  const day = [year, month, date].join('-');
  if (!isDay(day) || day < '1001' || day > '9999') return null;
  if (!hour) return { day, time: null, zone: null };

  const wall = { day, time: [hour, minute].join(':') };
  const at = (instant: number) => ({ ...wallAt(instant, homeZone), zone: homeZone });
  if (utc) return at(Date.parse(`${day}T${wall.time}Z`));

  const tzid = parameterOf(property, 'tzid');
  const named = tzid ? ianaZoneIn(tzid) : zone;
  if (named) return { ...wall, zone: named };
  const definition = definitionOf(calendar, tzid);
  const instant = definition ? instantBy(definition, wall) : null;
  return instant === null ? { ...wall, zone, unknownZone: tzid } : at(instant);
}

export function timeIn(
  component: Component,
  name: string,
  surroundings: Surroundings,
): Time | null {
  const [property] = propertiesIn(component, name);
  return property ? readTime(property, surroundings) : null;
}

/** Reads a moment such as COMPLETED as ISO 8601 in UTC. A plain date stands for its noon. */
export function stampIn(
  component: Component,
  name: string,
  surroundings: Surroundings,
): string | undefined {
  const [, , , , , , seconds = 0, utc] = TIME_PATTERN.exec(textIn(component, name).trim()) ?? [];
  // An instant is not converted to a wall clock, which shows one hour twice when summer ends.
  const zone = utc ? 'UTC' : surroundings.zone;
  const found = timeIn(component, name, { calendar: surroundings.calendar, zone });
  if (!found) return undefined;
  const instant = instantOf({ day: found.day, time: found.time ?? '12:00' }, found.zone ?? zone);
  return new Date(instant + Number(seconds) * 1000).toISOString();
}

/** Two times are the same if they name one instant, in whatever zones. */
export function isSameTime(a: Time | null, b: Time | null): boolean {
  const keyOf = (each: Time | null) =>
    each?.time && each.zone ? instantOf({ day: each.day, time: each.time }, each.zone) : each?.day;
  return keyOf(a) === keyOf(b);
}

export function asDue(time: Time | null): Due {
  return { due: time?.day ?? null, dueTime: time?.time ?? null, dueZone: time?.zone ?? null };
}
