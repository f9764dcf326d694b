import { msg, plural, selectOrdinal } from '@lingui/core/macro';
import { partsOf } from '../dates/days';
import { weekdayNames } from '../dates/names';
import { formatDate, monthName, weekdayName, type Calendar } from '../dates/wording';
import { word, type Message } from '../messages/i18n';
import type { Language } from '../messages/languages';
import type { Schedule } from '../rows';
import { formatList } from '../values/text';
import { DAY_CODES, lastDayOf, readRule, WORKDAYS, type Frequency, type Rule } from './rule';

type Repeat = Pick<Schedule, 'repeatStart' | 'repeatFrom'> & { repeat: string };

const INTERVALS: Record<Frequency, (count: number) => Message> = {
  DAILY: (count) => msg`${plural(count, { one: 'Every day', other: 'Every # days' })}`,
  WEEKLY: (count) => msg`${plural(count, { one: 'Every week', other: 'Every # weeks' })}`,
  MONTHLY: (count) => msg`${plural(count, { one: 'Every month', other: 'Every # months' })}`,
  YEARLY: (count) => msg`${plural(count, { one: 'Every year', other: 'Every # years' })}`,
};

/**
 * Gives a text such as "Every 2 weeks on Monday and Friday, until 1 Mar". The parts of a rule combine
 * in too many ways to write each out, so each part's message takes the `repeat` that is worded so far.
 */
export function describeRepeat(schedule: Repeat, calendar: Calendar): string {
  const { language } = calendar;
  const rule = readRule(schedule.repeat);
  const isFromCompletion = schedule.repeatFrom === 'completion';
  const lastDay = lastDayOf(rule);
  const count = Number(rule.COUNT ?? 0);

  let repeat = describeInterval(rule, isFromCompletion ? null : schedule.repeatStart, language);
  if (rule.BYMONTH) {
    const names = rule.BYMONTH.split(',').map((each) => monthName(Number(each), language, 'alone'));
    repeat = word(language, msg`${repeat} in ${{ months: formatList(names, language) }}`);
  }
  if (isFromCompletion) repeat = word(language, msg`${repeat} after completion`);
  if (lastDay)
    return word(language, msg`${repeat}, until ${{ date: formatDate(lastDay, calendar) }}`);
  if (!count) return repeat;
  return word(language, msg`${repeat}, ${plural(count, { one: '# time', other: '# times' })}`);
}

/** Gives "2nd", or for a negative number "last" or "3rd last". */
export function ordinal(number: number, language: Language): string {
  if (number === -1) return word(language, msg({ message: 'last', context: 'ordinal' }));
  if (number < 0) return word(language, msg`${{ ordinal: ordinal(-number, language) }} last`);
  return word(
    language,
    msg`${selectOrdinal(number, { one: '#st', two: '#nd', few: '#rd', other: '#th' })}`,
  );
}

function describeInterval(rule: Rule, start: string | null, language: Language): string {
  const interval = Number(rule.INTERVAL ?? 1);
  const repeat = word(language, INTERVALS[rule.FREQ](interval));
  const days = describeDays(rule, language) || describeStartDay(rule, start, language);
  if (!days) return repeat;
  const isByWeek = interval === 1 && ['DAILY', 'WEEKLY'].includes(rule.FREQ) && !rule.BYMONTHDAY;
  return word(language, isByWeek ? msg`Every ${days}` : msg`${repeat} on ${days}`);
}

function describeDays(rule: Rule, language: Language): string {
  const { BYMONTHDAY, BYSETPOS, BYYEARDAY, BYWEEKNO } = rule;
  const describe = (numbers: string | undefined, message: (ordinals: string) => Message) => {
    const ordinals = numbers?.split(',').map((each) => ordinal(Number(each), language));
    return ordinals && word(language, message(formatList(ordinals, language)));
  };
  const asDays = (ordinals: string) => msg`the ${ordinals} day`;
  const asDates = (ordinals: string) => msg`the ${ordinals}`;
  const days = [
    describeWeekdays(rule, language),
    describe(BYMONTHDAY, BYMONTHDAY?.includes('-') ? asDays : asDates),
    describe(BYYEARDAY, asDays),
    describe(BYWEEKNO, (ordinals) => msg`the ${ordinals} week`),
  ]
    .filter(Boolean)
    .join(' ');
  return describe(BYSETPOS, days ? (ordinals) => msg`the ${ordinals} ${days}` : asDates) ?? days;
}

function describeWeekdays({ BYDAY, BYSETPOS, INTERVAL }: Rule, language: Language): string {
  if (BYDAY === WORKDAYS)
    return word(language, INTERVAL && !BYSETPOS ? msg`weekdays` : msg`weekday`);
  const names = BYDAY?.split(',').map((code) => {
    const weekday = weekdayNames(language)[DAY_CODES.indexOf(code.slice(-2))] ?? '';
    if (code.length === 2) return weekday;
    return word(language, msg`the ${{ ordinal: ordinal(parseInt(code), language) }} ${weekday}`);
  });
  return formatList(names ?? [], language);
}

/** A rule that names no days repeats on the day that it started. */
function describeStartDay(rule: Rule, start: string | null, language: Language): string {
  if (!start || rule.FREQ === 'DAILY') return '';
  if (rule.FREQ === 'WEEKLY') return weekdayName(start, language);
  const date = ordinal(partsOf(start).date, language);
  const month = monthName(partsOf(start).month, language, 'long');
  const isOwnMonth = rule.FREQ === 'YEARLY' && !rule.BYMONTH;
  return word(language, isOwnMonth ? msg`the ${date} of ${month}` : msg`the ${date}`);
}
