import { addDays, isDay } from '../../../client/domain/dates/days';
import { instantOf, wallAt, type Due } from '../../../client/domain/dates/zones';
import { normalizeText } from '../../../client/domain/values/text';
import { monthNamed } from './months';

export type DateOrder = 'dmy' | 'mdy';

/** Holds a date as a file gives it. With an offset it is an instant, and otherwise a local time. */
export interface Moment {
  day: string;
  /** The form is `HH:MM:SS.mmm`. */
  time?: string;
  offset?: string;
}

const TIME = String.raw`(?<hour>\d{1,2})(?:[:h](?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<part>\d+))?)?|(?= ?[ap]\.?m))(?: ?(?<half>[ap])\.?m\.?| uhr)?`;
const ONLY_TIME = new RegExp(`^${TIME}$`, 'i');
const ENDING_TIME = new RegExp(
  String.raw`(?:T|,? (?:at |um |à )?)${TIME} ?(?<offset>Z|(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?|UTC|GMT)?$`,
  'i',
);
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)(Z?))?$/;
const YEAR_FIRST = /^(\d{4}) ?[-/.年년] ?(\d{1,2}) ?[-/.月월] ?(\d{1,2})[日일.]?$/;
const YEAR_LAST = /^(\d{1,2})[-/.] ?(\d{1,2})[-/.] ?(\d{4}|\d\d)(?=$|[ ,T])/;
/** Matches a spreadsheet's count of days since 30 December 1899, for the years 1954 to 2119. */
const SERIAL = /^[2-7]\d{4}([.,]\d+)?$/;
/** JavaScript names the zone after its offset, and Notion puts the offset itself in brackets. */
const BRACKETED_ZONE = /(?<=[+-]\d{4}) \([^()]+\)$| \(((?:UTC|GMT)(?:[+-][\d:]+)?)\)$/;
const RANGE = / ?(?:→|->|–|—|~|\.\.) ?| (?:-|to|until|bis|au) /;
const LONGEST = 120;

/** Returns null if the text is no date, or if it needs an order of day and month and has none. */
export function readMoment(written: string, order?: DateOrder): Moment | null {
  if (written.length > LONGEST) return null;
  if (isDay(written)) return { day: written };
  const text = written
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(COMPACT, spelledOut)
    .replace(BRACKETED_ZONE, (_, zone = '') => String(zone).replace(/(?<=[+-])\d\b/, '0$&'));
  if (SERIAL.test(text)) {
    const minutes = Math.round(Number(text.replace(',', '.')) * 24 * 60);
    return { day: addDays('1899-12-30', Math.floor(minutes / (24 * 60))), time: clockAt(minutes) };
  }

  const ending = ENDING_TIME.exec(text);
  const day = readDay(text.slice(0, ending?.index), order);
  if (!day || !ending?.groups) return day ? { day } : null;
  const time = clockOf(ending.groups);
  return time ? { day, time, offset: offsetOf(ending.groups.offset) } : null;
}

/** Returns the two ends of a range such as "3 May 2030 → 5 May 2030", or else the text alone. */
export function endsOf(text: string): string[] {
  const ends = text.length > 2 * LONGEST ? [] : text.split(RANGE);
  return ends.length === 2 && ends.every((end) => /\d/.test(end)) ? ends : [text];
}

/** A number of five digits is a date only in a column that is known to hold dates. */
export function looksLikeDate(text: string): boolean {
  const [first = ''] = endsOf(text.trim());
  return (
    !/^[\d]+([.,]\d+)?$/.test(first) &&
    Boolean(readMoment(first, 'dmy') ?? readMoment(first, 'mdy'))
  );
}

export function hasTimeOfDay(moment: Moment | null): boolean {
  return Boolean(moment?.time && !moment.time.startsWith('00:00'));
}

/** Reads a time as `HH:MM`, also from a spreadsheet's fraction of a day. */
export function readTime(written: string): string | null {
  const text = normalizeText(written, 'NFKC').replace(/^1899-12-3\d[T ]/, '');
  if (/^0[.,]\d+$/.test(text))
    return clockAt(Math.round(Number(text.replace(',', '.')) * 24 * 60)).slice(0, 5);
  const groups = ONLY_TIME.exec(text)?.groups;
  return (groups && clockOf(groups)?.slice(0, 5)) ?? null;
}

/** Returns the orders in which a date such as 03/04/2030 is valid, or null if it needs none. */
export function ordersFitting(written: string): DateOrder[] | null {
  const [, first, second] = YEAR_LAST.exec(normalizeText(written, 'NFKC').trim()) ?? [];
  if (!first || Number(first) === Number(second)) return null;
  return (['dmy', 'mdy'] as const).filter((order) => readMoment(written, order));
}

/**
 * Treats midnight as no time, since spreadsheets and several apps write a plain date that way. So is
 * midnight in UTC, unless it is known to be an instant.
 */
export function dueOf(moment: Moment, zone: string, isInstant = false): Due {
  const isWall = !moment.offset || (!isInstant && moment.offset === 'Z' && !hasTimeOfDay(moment));
  const { day, time } = isWall ? moment : wallAt(Date.parse(stampOf(moment, zone)), zone);
  return time && hasTimeOfDay({ day, time })
    ? { due: day, dueTime: time.slice(0, 5), dueZone: zone }
    : { due: day, dueTime: null, dueZone: null };
}

/**
 * Returns the moment as ISO 8601 in UTC. A date without a time stands for its noon, which falls on
 * that day nearly everywhere.
 */
export function stampOf({ day, time = '12:00:00.000', offset }: Moment, zone: string): string {
  if (offset) return new Date(`${day}T${time}${offset}`).toISOString();
  return new Date(
    instantOf({ day, time: time.slice(0, 5) }, zone) + Number(time.slice(6)) * 1000,
  ).toISOString();
}

function readDay(text: string, order?: DateOrder): string | null {
  const [, year, month, date] = YEAR_FIRST.exec(text) ?? [];
  if (year) return dayOf(year, month, date);
  const [whole, first, second, last] = YEAR_LAST.exec(text) ?? [];
  if (whole !== text) return writtenDay(text);
  const [asDmy, asMdy] = [dayOf(last, second, first), dayOf(last, first, second)];
  if (order) return order === 'dmy' ? asDmy : asMdy;
  return asDmy && asMdy && asDmy !== asMdy ? null : (asDmy ?? asMdy);
}

/** Reads a month's name and two numbers: "10 May 2030", "Friday, May 10th, 2030" or "10/mai/30". */
function writtenDay(text: string): string | null {
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const words = (text.replace(/(?<=\d)(st|nd|rd|th|er)\b/gi, '').match(/\p{L}+/gu) ?? []).filter(
    (word) => !/^(de|of|the)$/i.test(word),
  );
  // The month is the last word, since any other can only be a weekday, which stands first.
  const month = monthNamed(words.at(-1) ?? '');
  if (!month || numbers.length !== 2 || words.length > 2) return null;
  const [date, year] = numbers[0]?.length === 4 ? numbers.reverse() : numbers;
  return dayOf(year, String(month), date);
}

function dayOf(year = '', month = '', date = ''): string | null {
  const century = year.length === 2 ? (year < '70' ? '20' : '19') : '';
  const day = `${century}${year}-${month.padStart(2, '0')}-${date.padStart(2, '0')}`;
  return isDay(day) && day > '1001' && day < '9999' ? day : null;
}

function clockOf({
  hour = '',
  minute = '00',
  second = '00',
  part = '',
  half,
}: Record<string, string | undefined>): string | null {
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  if (Number(hour) > (half ? 12 : 23) || minute > '59' || second > '59') return null;
  return `${String(hours).padStart(2, '0')}:${minute}:${second}.${part.padEnd(3, '0').slice(0, 3)}`;
}

function clockAt(minutes: number): string {
  return new Date(minutes * 60_000).toISOString().slice(11, 23);
}

function offsetOf(text: string | undefined): string | undefined {
  const [, hours = '+00', minutes = '00'] = /([+-][01]\d):?([0-5]\d)?/.exec(text ?? '') ?? [];
  return text && (Number(hours + minutes) === 0 ? 'Z' : `${hours}:${minutes}`);
}

function spelledOut(
  _: string,
  ...[year, month, date, hour, minute, second, zone]: string[]
): string {
  return (
    [year, month, date].join('-') +
    (hour ? `T${[hour, minute, second].join(':')}${zone ?? ''}` : '')
  );
}
