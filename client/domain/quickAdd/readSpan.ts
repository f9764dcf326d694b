import { readLength } from '../dates/lengths';
import type { Fields, Surroundings } from './fields';
import { DAY, standingAlone } from './phrases';
import { readDay } from './readDay';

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

export const RANGE_PHRASE: RegExp = standingAlone(
  `from (?<day>${DAY}) (?:to|until|till) (?<last>${DAY})`,
);

export function readLengthPhrase([phrase]: RegExpMatchArray): Fields | null {
  const duration = readLength(phrase);
  return duration ? { duration } : null;
}

/** The last day of a range is counted from its first, so that "from fri to mon" runs forward. */
export function readStartPhrase(
  { groups = {} }: RegExpMatchArray,
  { calendar }: Surroundings,
): Fields | null {
  const { day = '', last } = groups as Partial<typeof groups>;
  const start = readDay(day, calendar);
  if (!start || !last) return start ? { start } : null;
  const due = [calendar.today, start]
    .map((today) => readDay(last, { ...calendar, today }))
    .find((each) => each && each >= start);
  return due ? { start, due } : null;
}
