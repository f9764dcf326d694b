import { addDays } from '../dates/days';
import { instantOf, wallAt } from '../dates/zones';
import type { Fields, Surroundings } from './fields';
import { DAY, LONE_TIME, NUMBER, PART_OF_DAY, readNumber, standingAlone, TIME } from './phrases';
import { readDay } from './readDay';
import { FIRST_DAWN_HOUR, readTime } from './readTime';

/** By itself this means today, but beside a day it only says that the whole day is left. */
const END_OF_DAY = '(?:eod|(?:the )?end of (?:the )?day)';

const DUE = [
  `(?:due )?(?:on |by )?(?:(?:(?<early>${LONE_TIME}|noon)|${END_OF_DAY}) (?:on )?)?(?<day>${DAY}|this(?= ${PART_OF_DAY}))(?:,? (?:(?<late>${TIME})|(?:by )?${END_OF_DAY}))?`,
  `in (?<count>${NUMBER}|half an) ?(?<unit>h(?:ours?|rs?)?|min(?:ute)?s?)`,
  `(?:by )?(?<lone>${LONE_TIME})`,
  '(?<none>no (?:due )?date)',
].join('|');

export const DUE_PHRASE: RegExp = standingAlone(DUE);
export const REMINDER_PHRASE: RegExp = standingAlone(`!(?:${DUE})`);

/**
 * Returns null if the phrase names no real date. A time without a day gives no `due`. If the text
 * `hasHours` elsewhere, a part of the day gives no time.
 */
export function readDue(
  { groups = {} }: RegExpMatchArray,
  { calendar, clock }: Surroundings,
  hasHours = false,
): Fields | null {
  const { day = '', early, late, count, unit = '', lone, none } = groups as Partial<typeof groups>;
  if (none) return { due: null };
  if (lone) return { dueTime: readTime(lone) };
  if (count) {
    const minutes = (/half/i.test(count) ? 0.5 : readNumber(count)) * (/^h/i.test(unit) ? 60 : 1);
    const now = instantOf({ day: calendar.today, time: clock }, calendar.zone);
    const then = wallAt(now + minutes * 60_000, calendar.zone);
    return { due: then.day, dueTime: then.time };
  }
  // In "at 6 tomorrow morning" both parts tell one time, but two hours contradict each other.
  if ([early, late].every((part) => /\d/.test(part ?? ''))) return null;
  const time = [late, early].filter(Boolean).join(' ');
  const due = /^this$/i.test(day) ? late && calendar.today : readDay(day, calendar);
  const isTimed = hasHours ? /\d/.test(time) : time !== '';
  if (!due || !isTimed) return due ? { due } : null;
  const isTonight = /tonight/i.test(day);
  const isNight = isTonight || /night/i.test(time);
  const dueTime = readTime(time, isNight);
  // A day's midnight and its night's small hours are at its end, unless tonight's have begun.
  const isNextDay =
    isNight && parseInt(dueTime) < FIRST_DAWN_HOUR && !(isTonight && clock < dueTime);
  return { due: addDays(due, Number(isNextDay)), dueTime };
}
