import ICAL from 'ical.js';
import { tzlib_get_ical_block as zoneBlock } from 'timezones-ical-library';
import { isZone, type WallTime } from '../../client/domain/dates/zones';
import { childrenNamed, nameOf, parseComponents, written, type Component } from './components';
import { textIn } from './readProperties';

const canonicalNames = new Map<string, string>();
const definitions = new Map<string, Component[]>();

/** Only rules of this shape are followed, since the library may search without end for others. */
const YEARLY_CHANGE =
  /^RRULE:FREQ=YEARLY(;(INTERVAL=1|WKST=\w\w|BYMONTH=([1-9]|1[0-2])|BYDAY=(-1|[1-4])(SU|MO|TU|WE|TH|FR|SA)|UNTIL=\w+))+$/i;
const MOST_CHANGES = 8;
const LAST_YEAR = '2200';

export function canonicalZone(zone: string): string {
  const key = zone.toLowerCase();
  const name =
    canonicalNames.get(key) ??
    new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions().timeZone;
  canonicalNames.set(key, name);
  return name;
}

/**
 * Returns the VTIMEZONE of an IANA zone, or nothing if the library lacks it. Calendar apps need a
 * yearly rule, which neither `Intl` nor `moment-timezone` gives. Lockstep never computes a time from it.
 */
export function zoneDefinition(zone: string): Component[] {
  const key = zone.toLowerCase();
  const name = canonicalZone(zone);
  if (!definitions.has(key)) definitions.set(key, parseComponents(zoneBlock(name)[0] ?? ''));
  // The library may know the zone by another of its names.
  return (definitions.get(key) ?? []).map((definition) => ({
    ...definition,
    lines: definition.lines.map((line) => (nameOf(line) === 'TZID' ? `TZID:${zone}` : line)),
  }));
}

/** Finds the IANA name in a TZID, which some apps begin with a path of their own. */
export function ianaZoneIn(tzid: string): string | undefined {
  return [tzid, tzid.split('/').slice(-2).join('/')].find(isZone);
}

export function definitionOf(calendar: Component, tzid: string): Component | undefined {
  return childrenNamed(calendar, 'VTIMEZONE').find((each) => textIn(each, 'TZID') === tzid);
}

/** Returns the instant of a time in a zone that the file itself defines, as Outlook's do. */
export function instantBy(definition: Component, { day, time }: WallTime): number | null {
  const { children } = definition;
  const rules = children.flatMap(({ lines }) => lines.filter((line) => nameOf(line) === 'RRULE'));
  const isPlain = rules.length <= MOST_CHANGES && rules.every((rule) => YEARLY_CHANGE.test(rule));
  if (!isPlain || day > LAST_YEAR) return null;
  try {
    const local = ICAL.Time.fromDateTimeString(`${day}T${time}:00`);
    local.zone = new ICAL.Timezone(ICAL.Component.fromString(written(definition)));
    return local.toUnixTime() * 1000;
  } catch {
    return null;
  }
}
