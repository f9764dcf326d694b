import { addDays } from '../dates/days';
import { instantOf, wallAt } from '../dates/zones';
import type { Fields, Surroundings } from './fields';
import { DAY, LONE_TIME, NUMBER, PART_OF_DAY, readNumber, standingAlone, TIME } from './phrases';
import { readDay } from './readDay';
import { FIRST_DAWN_HOUR, readTime } from './readTime';

const DUE = [
  `(?:(?:due )?(?:on |by )?)(?:(?<early>${LONE_TIME}|noon) (?:on )?)?(?<day>${DAY})(?:,? (?<time>${TIME}))?`,
  `this (?<today>(?=${PART_OF_DAY})${TIME})`,
  `in (?<count>${NUMBER}|half an) ?(?<unit>h(?:ours?|rs?)?|min(?:ute)?s?)`,
  `(?:by )?(?<lone>${LONE_TIME})`,
  '(?<none>no (?:due )?date)',
].join('|');

export const DUE_PHRASE: RegExp = standingAlone(DUE);
export const REMINDER_PHRASE: RegExp = standingAlone(`!(?:${DUE})`);

/** Returns null if the phrase names no real date. A time without a day gives no `due`. */
export function readDue(
  { groups = {} }: RegExpMatchArray,
  { calendar, clock }: Surroundings,
): Fields | null {
  const {
    day,
    early,
    time = early,
    today,
    count,
    unit = '',
    lone,
    none,
  } = groups as Partial<typeof groups>;
  if (none) return { due: null };
  if (lone) return { dueTime: readTime(lone) };
  if (today) return { due: calendar.today, dueTime: readTime(today) };
  if (count) {
    const minutes = (/half/i.test(count) ? 0.5 : readNumber(count)) * (/^h/i.test(unit) ? 60 : 1);
    const now = instantOf({ day: calendar.today, time: clock }, calendar.zone);
    const then = wallAt(now + minutes * 60_000, calendar.zone);
    return { due: then.day, dueTime: then.time };
  }
  const due = readDay(day ?? '', calendar);
  if (!due || !time) return due ? { due } : null;
  const isTonight = /tonight/i.test(day ?? '');
  const isNight = isTonight || /night/i.test(time);
  const dueTime = readTime(time, isNight);
  // A day's midnight and its night's small hours are at its end, unless tonight's have begun.
  const isNextDay =
    isNight && parseInt(dueTime) < FIRST_DAWN_HOUR && !(isTonight && clock < dueTime);
  return { due: addDays(due, Number(isNextDay)), dueTime };
}
