import { addDays } from '../dates/days';
import { firstOccurrence } from '../repeats/occurrences';
import { faultInRule, UNITS, WORKDAYS, writeRule, type Rule } from '../repeats/rule';
import type { Fields, Surroundings } from './fields';
import {
  DAY,
  DAY_OF_YEAR,
  HOLIDAY,
  LONE_TIME,
  MONTH,
  NUMBER,
  PART_OF_DAY,
  PLACE,
  readMonth,
  readNumber,
  readPlace,
  SPAN,
  standingAlone,
  TIME,
  WEEKDAY,
} from './phrases';
import { readDay, spanAfter } from './readDay';
import { readTime } from './readTime';

type Groups = Partial<Record<string, string>>;

const AND = '(?:,? and |, ?)';
const listOf = (item: string, joint = AND) => `${item}(?:${joint}${item}){0,30}`;
const WEEKDAYS = listOf(`${WEEKDAY}s?`, `(?:${AND}| & |[ /])`);
const MONTH_DAYS = `${PLACE} (?:${WEEKDAY}|workday|weekday)|(?:first|last) day|${listOf('\\d{1,2}(?:st|nd|rd|th)?')}`;

/** These words stand for a whole pattern. */
const NAMED: Record<string, Rule> = {
  daily: { FREQ: 'DAILY' },
  everyday: { FREQ: 'DAILY' },
  weekly: { FREQ: 'WEEKLY' },
  fortnightly: { FREQ: 'WEEKLY', INTERVAL: '2' },
  monthly: { FREQ: 'MONTHLY' },
  quarterly: { FREQ: 'MONTHLY', INTERVAL: '3' },
  yearly: { FREQ: 'YEARLY' },
  annually: { FREQ: 'YEARLY' },
};

const PATTERN = [
  `(?:ev(?:ery)?(?<bang>!)?) (?:(?<dayOfYear>${DAY_OF_YEAR}|${HOLIDAY})|(?:(?<interval>other|${NUMBER}) )?(?:` +
    `(?<unit>day|week|month|quarter|year)s?|(?<kind>weekday|workday|weekend)|(?<days>${WEEKDAYS})` +
    `|(?<part>(?=${PART_OF_DAY})${TIME}))|(?<monthDays>${MONTH_DAYS})(?: of (?:the|each|every) month| (?:of |in )?(?<month>${MONTH})(?! \\d))?)`,
  `(?<named>${Object.keys(NAMED).join('|')})`,
  `after (?<gap>${NUMBER}) (?<gapUnit>day|week|month|year)s?`,
].join('|');

/** These may follow the pattern, in any order. */
const DETAILS = [
  `(?:on )?(?<startOfYear>${DAY_OF_YEAR})`,
  `on (?:(?<on>${WEEKDAYS})|the (?<onThe>${MONTH_DAYS}))`,
  `(?<time>${TIME})`,
  '(?<fromCompletion>after completion)',
  `(?:until|till|ending(?: on)?) (?<until>${DAY})`,
  '(?:for )?(?<count>\\d{1,4}) times',
  `for (?<span>${SPAN})`,
  `(?:(?:starting|beginning)(?: on| from)? |from )?(?<start>${DAY})`,
].join('|');
const DETAIL = standingAlone(DETAILS);

/** These may come before it, as in "on the 1st of every month" and "at 9am every day". */
const LEADS = [
  `on (?<startOfYear>${DAY_OF_YEAR})`,
  `on (?<on>${WEEKDAYS})`,
  `(?:on )?(?:the |(?=(?:${MONTH_DAYS}) of))(?<onThe>${MONTH_DAYS})(?: of)?`,
  `(?<time>${LONE_TIME})`,
].join('|');
const LEAD = standingAlone(LEADS);

const withoutNames = (pattern: string) => pattern.replace(/\?<\w+>/g, '?:');

const REPEAT_PHRASE = standingAlone(
  `(?<leads>(?:(?:${withoutNames(LEADS)}),? ){0,2})(?:${PATTERN})(?<details>(?:,? (?:${withoutNames(DETAILS)})){0,5})`,
);

/** Every pattern begins with one of these words. */
const FIRST_WORD = standingAlone(`ev(?:ery)?!?|after|${Object.keys(NAMED).join('|')}`);

/** The whole phrase takes a third of a second to compile, which a text without a repeat is spared. */
export function repeatPhraseFor(text: string): RegExp {
  return text.search(FIRST_WORD) < 0 ? /(?!)/g : REPEAT_PHRASE;
}

/** Returns the repeat with its first date, or null if the phrase gives no date at all. */
export function readRepeat(found: RegExpMatchArray, surroundings: Surroundings): Fields | null {
  const { calendar, clock, firstDay } = surroundings;
  const groups = groupsOf(found);
  const { part, time = part, dayOfYear, startOfYear = dayOfYear, start = startOfYear } = groups;
  const rule = patternOf(groups);
  // No rule can say "every 3 workdays" or "every 14 Jan, 15 June", and half of either would be wrong.
  const isBeyondRules =
    (groups.interval && rule.BYDAY === WORKDAYS) ?? (dayOfYear && groups.startOfYear);
  if (isBeyondRules || faultInRule(writeRule(rule))) return null;

  const dueTime = time && readTime(`${part ?? ''} ${time}`);
  const hasNamedDays = Boolean(rule.BYDAY ?? rule.BYMONTHDAY);
  const kept = start || hasNamedDays ? undefined : firstDay;
  const from = start ? readDay(start, calendar) : (kept ?? calendar.today);
  let due = from && firstOccurrence(writeRule(rule), from);
  // A new repeat must not be overdue at once, but "every week" keeps today's weekday.
  const hasOwnDays = rule.FREQ === 'DAILY' || hasNamedDays;
  if (!start && !kept && hasOwnDays && due === calendar.today && dueTime && dueTime < clock)
    due = firstOccurrence(writeRule(rule), addDays(due, 1));
  if (!due) return null;

  // The days for which a task has been overdue do not count towards "for 2 weeks".
  const counted = kept && kept < calendar.today ? calendar.today : due;
  const lastDay = lastDayOf(groups, counted, surroundings);
  const repeat = writeRule({ ...rule, COUNT: groups.count, UNTIL: lastDay?.replaceAll('-', '') });
  if (lastDay === null || (lastDay ?? due) < due || faultInRule(repeat)) return null;
  const isFromCompletion = groups.bang ?? groups.gap ?? groups.fromCompletion;
  return {
    repeat,
    due,
    ...(dueTime && { dueTime }),
    ...(isFromCompletion && { repeatFrom: 'completion' }),
  };
}

function groupsOf(found: RegExpMatchArray): Groups {
  const { leads = '', details = '' } = found.groups ?? {};
  const all = [found, ...leads.matchAll(LEAD), ...details.matchAll(DETAIL)];
  const entries = all.flatMap(({ groups }) => Object.entries<string | undefined>(groups ?? {}));
  return Object.fromEntries(
    entries.flatMap(([name, text]) => (text ? [[name, text.toLowerCase()]] : [])),
  );
}

function lastDayOf({ until, span }: Groups, due: string, { calendar }: Surroundings) {
  if (until) return readDay(until, calendar);
  if (!span) return undefined;
  const [count = '', unit = ''] = span.split(' ');
  const end = spanAfter(due, count, unit);
  return end && addDays(end, -1);
}

function patternOf(groups: Groups): Partial<Record<keyof Rule, string>> {
  const { named = '', gap, interval = gap ?? '1', gapUnit, unit = gapUnit, dayOfYear } = groups;
  const count = (interval === 'other' ? 2 : readNumber(interval)) * (unit === 'quarter' ? 3 : 1);
  const byUnit = Object.entries(UNITS).find(
    ([, name]) => name === unit?.replace('quarter', 'month'),
  );
  const { FREQ, ...days } = daysOf(groups);
  return {
    FREQ: byUnit?.[0] ?? NAMED[named]?.FREQ ?? FREQ ?? (dayOfYear ? 'YEARLY' : 'DAILY'),
    INTERVAL: count === 1 ? NAMED[named]?.INTERVAL : String(count),
    ...days,
    ...(groups.month && { FREQ: 'YEARLY', BYMONTH: String(readMonth(groups.month)) }),
  };
}

function daysOf({ kind, on, days = on, onThe, monthDays = onThe }: Groups): Partial<Rule> {
  if (kind) return { FREQ: 'WEEKLY', BYDAY: kind === 'weekend' ? 'SA' : WORKDAYS };
  if (days) return { FREQ: 'WEEKLY', BYDAY: itemsOf(days).map(dayCode).join() };
  if (!monthDays) return {};
  const [place = '', day = ''] = monthDays.split(' ');
  if (!/^(?!and)[a-z]/.test(day))
    return {
      FREQ: 'MONTHLY',
      BYMONTHDAY: itemsOf(monthDays)
        .map((date) => parseInt(date))
        .join(),
    };

  const number = String(readPlace(place));
  if (day === 'day') return { FREQ: 'MONTHLY', BYMONTHDAY: number };
  if (/^w(ork|eek)day/.test(day)) return { FREQ: 'MONTHLY', BYDAY: WORKDAYS, BYSETPOS: number };
  return { FREQ: 'MONTHLY', BYDAY: number + dayCode(day) };
}

function itemsOf(list: string): string[] {
  return list.split(/[ ,/&]+/).filter((item) => item !== 'and');
}

function dayCode(name: string): string {
  return name.slice(0, 2).toUpperCase();
}
