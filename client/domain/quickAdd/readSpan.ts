import { addDays, daysBetween } from '../dates/days';
import { readLength } from '../dates/lengths';
import type { Calendar } from '../dates/wording';
import { minutesOf } from '../dates/zones';
import { DAY_MINUTES } from '../tasks/reminders';
import type { Fields, Surroundings } from './fields';
import {
  DAY,
  DAY_OF_YEAR,
  HALF_OF_DAY,
  HOLIDAY,
  MONTH,
  ORDINAL,
  PART_OF_DAY,
  standingAlone,
} from './phrases';
import { readDay } from './readDay';
import { FIRST_DAWN_HOUR, readTime } from './readTime';

// These phrases say when work on a task starts, and how long it takes.

const HOURS = '(?:\\d{1,3}(?:[.,]\\d\\d?)? ?|(?:an|one|half an) )h(?:(?:ou)?rs?)?';
const MINUTES = 'm(?:in(?:ute)?s?)?';

/** A bare "m" counts only after a usual length, since "for 5m" is as often metres or millions. */
export const LENGTH_PHRASE: RegExp = standingAlone(
  `for (?:${HOURS}(?: ?\\d\\d? ?${MINUTES}|(?<=h)\\d\\d)?|\\d{1,4} ?min(?:ute)?s?|\\d[05]m)`,
);

export const START_PHRASE: RegExp = standingAlone(
  `(?:start(?:s|ing)?:?|not before)(?: on| from)? (?<day>${DAY})`,
);

/** These name a day of some year, or of some month, and leave open which. */
const DATE_ALONE = new RegExp(`^(?:${DAY_OF_YEAR}|\\d\\d?/\\d\\d?|${HOLIDAY})$`, 'i');
const ORDINAL_ALONE = new RegExp(`^(?:the )?${ORDINAL}$`, 'i');
const NAMES_MONTH = new RegExp(`\\b${MONTH}\\b|/`, 'i');
/** These days cannot be counted from the first day of a range. */
const NEAR_DAY = /^to|^tm|tomorrow|yesterday/i;
/** A longer range, such as "Sep 1 to Jun 30", is as likely the coming one as the one underway. */
const LONGEST_UNDERWAY = 92;
/** A range of any length is underway if it began at most so many days ago. */
const JUST_BEGUN = 31;

/** Without "from" or a dash, only whole dates make a range, so "Move Monday to Friday" is none. */
export const RANGE_PHRASE: RegExp = standingAlone(
  [
    `(?:from |(?=${DAY_OF_YEAR}|${DAY} [-–] ))(?<day>${DAY}) (?:to|until|till|[-–]) (?<last>${DAY})`,
    `(?<monthBefore>${MONTH} )?(?<date>\\d\\d?) ?[-–] ?(?<lastDate>\\d\\d?)(?<monthAfter> ${MONTH})?`,
    `(?:starting )?(?:from |on )?(?<first>${DAY}) for (?<count>\\d\\d?) (?<unit>day|week)s?`,
  ].join('|'),
);

const CLOCK = `(?:[01]?\\d|2[0-3])(?:[:.][0-5][05])?(?: ?${HALF_OF_DAY})?`;
export const HOURS_PHRASE: RegExp = standingAlone(
  `(?:from |at )?(?<from>${CLOCK})(?: ?[-–] ?| to | until | till )(?=\\d+(?:[:.]\\d| ?${HALF_OF_DAY}))(?<to>${CLOCK})`,
);

/** In "saturday evening 7:30-9:00" the part of the day tells which hours are meant. */
const NAMED_PART = `\\b(?:(?:${DAY}|this),? (${PART_OF_DAY})|to(night))`;
const PART_BEFORE = new RegExp(`${NAMED_PART},? $`, 'i');
const PART_AFTER = new RegExp(`^ (?:on )?${NAMED_PART}`, 'i');

/** Reads "2-3pm" or "9:00 to 10:30" as a time and a length. Bare numbers, as in "pages 2-3", are none. */
export function readHoursPhrase(found: RegExpMatchArray): Fields | null {
  const { 0: phrase, groups = {}, input = '', index = 0 } = found;
  const [from = '', to = ''] = [groups.from, groups.to].map((time) =>
    time?.replace(/\.m\.?/i, 'm'),
  );
  const [, ofDay, tonight] =
    PART_BEFORE.exec(input.slice(0, index)) ??
    PART_AFTER.exec(input.slice(index + phrase.length)) ??
    [];
  const part = ofDay ?? tonight ?? '';
  const half = /[ap]m/i.exec(to)?.[0];
  if (!half && !(from.includes(':') && to.includes(':'))) return null;
  // After "22:00" or "06:00" the end is on the 24-hour clock too, and after "6:30" on a dial of 12 hours.
  const isFullClock = parseInt(from) > 12 || (/^0/.test(from) && to.padStart(5, '0') > from);
  const end = minutesOf(readTime(!half && isFullClock ? to.padStart(5, '0') : to));
  const isOnDial = !half && [from, to].every((time) => /^(?:[1-9]|1[0-2]):/.test(time));
  const round = isOnDial ? DAY_MINUTES / 2 : DAY_MINUTES;
  const lengthFrom = (time: string) => (end - minutesOf(time) + DAY_MINUTES) % round;
  // Before "14:00" or "07:30" the first time is on the 24-hour clock too.
  const isEarly = !isOnDial && !part && /^\d:\d\d$/.test(from) && parseInt(from) <= parseInt(to);
  const first = isEarly ? `0${from}` : `${from} ${part}`;
  // In "11-1pm" the first time is in whichever half of the day makes the shorter stretch.
  const readings = half && !/[ap]m/i.test(from) ? [`${from}am`, `${from}pm`] : [first];
  const isNight = /night/i.test(part);
  const [dueTime = ''] = readings
    .map((each) => readTime(each, isNight))
    .sort((a, b) => lengthFrom(a) - lengthFrom(b));
  // A night's small hours are on the next day, which this phrase cannot say.
  if (isNight && parseInt(dueTime) < FIRST_DAWN_HOUR) return null;
  return lengthFrom(dueTime) > 0 ? { dueTime, duration: lengthFrom(dueTime) } : null;
}

export function readLengthPhrase([phrase]: RegExpMatchArray): Fields | null {
  const duration = readLength(phrase);
  return duration ? { duration } : null;
}

/** The last day of a range is counted from its first, so that "from fri to mon" runs forward. */
export function readStartPhrase(
  { groups = {} }: RegExpMatchArray,
  { calendar }: Surroundings,
): Fields | null {
  const { date, lastDate, monthBefore, monthAfter, ...named } = groups as Partial<typeof groups>;
  if (named.first) {
    const days = Number(named.count) * (/^w/i.test(named.unit ?? '') ? 7 : 1);
    const reach = DATE_ALONE.test(named.first) && days <= LONGEST_UNDERWAY ? days - 1 : 0;
    const start = readDay(named.first, { ...calendar, today: addDays(calendar.today, -reach) });
    return start && days > 0 ? { start, due: addDays(start, days - 1) } : null;
  }
  const month = (monthBefore ?? monthAfter)?.trim();
  if (date && (!month || Number(date) >= Number(lastDate))) return null;
  const [day = '', last] = month
    ? [date, lastDate].map((each) => `${each ?? ''} ${month}`)
    : [named.day, named.last];
  const start = (last && readBackFrom(last, day, calendar)) ?? readDay(day, calendar);
  if (!start || !last) return start ? { start } : null;
  const due = [calendar.today, ...(NEAR_DAY.test(last) ? [] : [start])]
    .map((today) => readDay(last, { ...calendar, today }))
    .find((each) => each && each >= start);
  return due ? { start, due } : null;
}

/**
 * A first date without a year takes that of the last, if that names one or the range is underway.
 * One without a month is the latest that fits before a last date that has one.
 */
function readBackFrom(last: string, first: string, calendar: Calendar): string | null {
  const lacksMonth = ORDINAL_ALONE.test(first) && NAMES_MONTH.test(last);
  const due = (lacksMonth || DATE_ALONE.test(first)) && readDay(last, calendar);
  if (!due) return null;
  // Months and years differ in length, so the shortest is tried first.
  const start = (lacksMonth ? [27, 30, 61] : [364, 365])
    .map((days) => readDay(first, { ...calendar, today: addDays(due, -days) }))
    .find((day) => day && day <= due);
  if (!start) return null;
  const hasJustBegun = start < calendar.today && daysBetween(start, calendar.today) <= JUST_BEGUN;
  const isShort = daysBetween(start, due) <= LONGEST_UNDERWAY;
  return /20\d\d/.test(last) || isShort || hasJustBegun ? start : null;
}
