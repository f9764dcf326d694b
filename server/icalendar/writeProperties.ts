import ICAL from 'ical.js';
import { instantOf, type Due } from '../../client/domain/dates/zones';
import { lastDayOf, writeRule, type Rule } from '../../client/domain/repeats/rule';
import { withPlainLineBreaks } from '../../client/domain/values/text';
import { withoutControls, written } from './components';
import { canonicalZone, zoneDefinition } from './timeZones';

/** iCalendar's years have four digits. West of UTC, the last day of 9999 ends after this. */
const LAST_MOMENT = Date.parse('9999-12-31T23:59:59Z');

/** Writes one property from its jCal form (RFC 7265), which ical.js escapes. */
export function property(
  name: string,
  parameters: object,
  type: string,
  ...values: unknown[]
): string {
  return ICAL.stringify.property([name, parameters, type, ...values], ICAL.design.icalendar, true);
}

export function text(name: string, ...values: string[]): string {
  const plain = values.map((value) => withoutControls(withPlainLineBreaks(value)));
  return property(name, {}, 'text', ...plain);
}

export function moment(name: string, time: string | number): string {
  return property(name, {}, 'date-time', new Date(time).toISOString().replace(/\.\d+/, ''));
}

/** A date stays a date, and a time stays in its zone, so that a repeat keeps its hour. */
export function dueAt(name: string, day: string, { dueTime, dueZone }: Omit<Due, 'due'>): string {
  if (!dueTime || !dueZone) return property(name, {}, 'date', day);
  return property(name, { tzid: canonicalZone(dueZone) }, 'date-time', `${day}T${dueTime}:00`);
}

/** Writes a repeat rule. iCalendar wants its end to be a date or a time, whichever its start is. */
export function recurrence(rule: Rule, { dueTime, dueZone }: Due): string {
  const day = lastDayOf(rule);
  const end =
    day && dueTime && dueZone
      ? new Date(Math.min(instantOf({ day, time: '23:59' }, dueZone), LAST_MOMENT)).toISOString()
      : day;
  const UNTIL = end?.replace(/\.\d+|[-:]/g, '');
  const { FREQ, ...rest } = rule;
  const parts = ICAL.Recur.fromString(writeRule({ FREQ, ...rest, UNTIL }));
  return property('rrule', {}, 'recur', parts.toJSON());
}

/** Leaves out the lines that a task has no value for. */
export function present(...lines: (string | false | null | undefined)[]): string[] {
  return lines.filter((line): line is string => Boolean(line));
}

export const CALENDAR_HEADING = [text('version', '2.0'), text('prodid', '-//Lockstep//EN')];
export const CALENDAR_END = 'END:VCALENDAR\r\n';

/** Begins a calendar that is too large to be written at once. */
export function calendarStart(name: string, zones: Iterable<string>): string {
  const title = property('x-wr-calname', {}, 'unknown', name.replace(/[\p{Cc}]/gu, ' '));
  return written({
    name: 'VCALENDAR',
    lines: [...CALENDAR_HEADING, title],
    children: [...new Set(Array.from(zones, canonicalZone))].flatMap(zoneDefinition),
  }).slice(0, -CALENDAR_END.length);
}
