import { addDays } from '../dates/days';
import { readLength } from '../dates/lengths';
import { minutesOf } from '../dates/zones';
import { DAY_MINUTES } from '../tasks/reminders';
import type { Fields, Surroundings } from './fields';
import { DAY, DAY_OF_YEAR, MONTH, standingAlone } from './phrases';
import { readDay } from './readDay';
import { readTime } from './readTime';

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

/** Without "from" or a dash, only whole dates make a range, so "Move Monday to Friday" is none. */
export const RANGE_PHRASE: RegExp = standingAlone(
  [
    `(?:from |(?=${DAY_OF_YEAR}|${DAY} [-–] ))(?<day>${DAY}) (?:to|until|till|[-–]) (?<last>${DAY})`,
    `(?<monthBefore>${MONTH} )?(?<date>\\d\\d?) ?[-–] ?(?<lastDate>\\d\\d?)(?<monthAfter> ${MONTH})?`,
    `(?:from |on )?(?<first>${DAY}) for (?<count>\\d\\d?) (?<unit>day|week)s?`,
  ].join('|'),
);

const CLOCK = '(?:[01]?\\d|2[0-3])(?:[:.][0-5][05])?(?: ?[ap]m)?';
export const HOURS_PHRASE: RegExp = standingAlone(
  `(?:from |at )?(?<from>${CLOCK})(?: ?[-–] ?| to | until | till )(?=\\d+(?:[:.]\\d| ?[ap]m))(?<to>${CLOCK})`,
);

/** Reads "2-3pm" or "9:00 to 10:30" as a time and a length. Bare numbers, as in "pages 2-3", are none. */
export function readHoursPhrase({ groups = {} }: RegExpMatchArray): Fields | null {
  const { from = '', to = '' } = groups as Partial<typeof groups>;
  const half = /[ap]m/i.exec(to)?.[0];
  if (!half && !(from.includes(':') && to.includes(':'))) return null;
  const end = minutesOf(readTime(to));
  const lengthFrom = (time: string) => (end - minutesOf(time) + DAY_MINUTES) % DAY_MINUTES;
  // In "11-1pm" the first time is in whichever half of the day makes the shorter stretch.
  const readings = half && !/[ap]m/i.test(from) ? [`${from}am`, `${from}pm`] : [from];
  const [dueTime = ''] = readings
    .map((each) => readTime(each))
    .sort((a, b) => lengthFrom(a) - lengthFrom(b));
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
    const start = readDay(named.first, calendar);
    const days = Number(named.count) * (/^w/i.test(named.unit ?? '') ? 7 : 1);
    return start && days > 0 ? { start, due: addDays(start, days - 1) } : null;
  }
  const month = (monthBefore ?? monthAfter)?.trim();
  if (date && (!month || Number(date) >= Number(lastDate))) return null;
  const [day = '', last] = month
    ? [date, lastDate].map((each) => `${each ?? ''} ${month}`)
    : [named.day, named.last];
  const start = readDay(day, calendar);
  if (!start || !last) return start ? { start } : null;
  const due = [calendar.today, start]
    .map((today) => readDay(last, { ...calendar, today }))
    .find((each) => each && each >= start);
  return due ? { start, due } : null;
}
