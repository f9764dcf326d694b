import ICAL from 'ical.js';
import { tzlib_get_ical_block as zoneBlock } from 'timezones-ical-library';
import { instantOf, type Due } from '../../client/domain/dates/zones';
import { lastDayOf, writeRule, type Rule } from '../../client/domain/repeats/rule';

// Calendars are built as jCal (RFC 7265), which ical.js escapes and folds into iCalendar.

export type Property = [name: string, parameters: object, type: string, ...values: unknown[]];
export type Component = [name: string, properties: Property[], children: Component[]];

export function text(name: string, ...values: string[]): Property {
  // iCalendar has no way to write a control character.
  return [
    name,
    {},
    'text',
    ...values.map((value) => value.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\n\t]/gu, ' ')),
  ];
}

export function moment(name: string, time: string | number): Property {
  return [name, {}, 'date-time', new Date(time).toISOString().replace(/\.\d+/, '')];
}

/** A date stays a date, and a time stays in its zone, so that a repeat keeps its hour. */
export function dueAt(name: string, day: string, { dueTime, dueZone }: Due): Property {
  if (!dueTime || !dueZone) return [name, {}, 'date', day];
  return [name, { tzid: canonical(dueZone) }, 'date-time', `${day}T${dueTime}:00`];
}

/** Writes a repeat rule. iCalendar wants its end to be a date or a time, whichever its start is. */
export function recurrence(rule: Rule, { dueTime, dueZone }: Due): Property {
  const day = lastDayOf(rule);
  const end =
    day && dueTime && dueZone
      ? new Date(instantOf({ day, time: '23:59' }, dueZone)).toISOString()
      : day;
  const UNTIL = end?.replace(/\.\d+|[-:]/g, '');
  const { FREQ, ...rest } = rule;
  return [
    'rrule',
    {},
    'recur',
    ICAL.Recur.fromString(writeRule({ FREQ, ...rest, UNTIL })).toJSON(),
  ];
}

export function calendarStart(name: string, zones: Iterable<string>): string {
  const heading = [
    text('version', '2.0'),
    text('prodid', '-//Lockstep//EN'),
    ['x-wr-calname', {}, 'unknown', name.replace(/[\p{Cc}]/gu, ' ')],
  ] satisfies Property[];
  const definitions = [...new Set(Array.from(zones, canonical))].flatMap((zone) => {
    const [block] = zoneBlock(zone);
    // The library may know the zone by another of its names.
    return block ? `${block.replace(/^TZID:.*/m, `TZID:${zone}`)}\r\n` : [];
  });
  return written(['vcalendar', heading, []]).replace(CALENDAR_END, '') + definitions.join('');
}

export const CALENDAR_END = 'END:VCALENDAR\r\n';

export function written(component: Component): string {
  return ICAL.stringify(component);
}

const canonicalNames = new Map<string, string>();

function canonical(zone: string): string {
  const key = zone.toLowerCase();
  const name =
    canonicalNames.get(key) ??
    new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions().timeZone;
  canonicalNames.set(key, name);
  return name;
}
