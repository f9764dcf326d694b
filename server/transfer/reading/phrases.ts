import { msg } from '@lingui/core/macro';
import { calendarOf } from '../../../client/domain/dates/calendar';
import { addDays, isDay } from '../../../client/domain/dates/days';
import { quickAddParser } from '../../../client/domain/quickAdd/parser';
import type { Schedule } from '../../../client/domain/rows';
import { shorten } from '../../../client/domain/values/text';
import { Draft, type DraftTask } from '../draft';
import { dateInEnglish, repeatInEnglish } from './foreignPhrases';
import { monthNamed } from './months';

const LONGEST_PHRASE = 200;
const HALF_A_YEAR = 183;

/** These turn other apps' phrases into those that quick add understands. */
const REWORDINGS: [RegExp, string][] = [
  [/^(ev(?:ery)?!)(?=\S)/i, '$1 '],
  [/ @ ?/, ' at '],
  [/^annual(?:ly)?/i, 'every year'],
  [/^bi-?weekly/i, 'every 2 weeks'],
  [/^weekdays$/i, 'every weekday'],
  [/^after (?=\d+ (day|week|month|year)s?$)/i, 'every! '],
  [/^every morning$/i, 'every day at 9am'],
  [/^every evening$/i, 'every day at 7pm'],
];
const ON_A_DATE_EACH_YEAR = /^(?:every year|every|yearly) (?:on )?(\d\w* \p{L}+|\p{L}+ \d\w*)$/iu;

/**
 * Reads a phrase such as "every friday at 4pm" or "4 Jan", counted from today. Returns null unless
 * all of it is understood.
 */
export function readPhrase(draft: Draft, text: string): Partial<Schedule> | null {
  // Numeric dates are refused, since their column decides their order, not the user's setting.
  if (text.length > LONGEST_PHRASE || /\d[/.]\d/.test(text)) return null;
  const calendar = calendarOf(draft.user, draft.now);
  const parse = (phrase: string) =>
    quickAddParser.get().parseSchedule(phrase, { calendar, clock: '00:00', projects: [] });
  const inEnglish = (written: string) => {
    const phrase = REWORDINGS.reduce((sofar, [from, to]) => sofar.replace(from, to), written);
    const date = ON_A_DATE_EACH_YEAR.exec(phrase)?.[1];
    const yearly = date && namesMonth(date) && parse(date);
    return yearly ? { ...yearly, repeat: 'FREQ=YEARLY' } : parse(phrase);
  };
  const fields =
    inEnglish(text) ?? inEnglish(repeatInEnglish(text)) ?? inEnglish(dateInEnglish(text));
  return fields && { due: calendar.today, ...fields };
}

/** A file may be older than today, so a date without a year is the nearest such date, not the next. */
export function takePhrase(
  draft: Draft,
  task: DraftTask,
  text: string,
  fields: Partial<Schedule>,
): void {
  Object.assign(task, fields);
  if (task.repeat || !task.due || /\d{4}/.test(text)) return;
  const { today } = calendarOf(draft.user, draft.now);
  const yearBefore = `${Number(task.due.slice(0, 4)) - 1}${task.due.slice(4)}`;
  if (namesMonth(text) && task.due > addDays(today, HALF_A_YEAR) && isDay(yearBefore))
    task.due = yearBefore;
  draft.warn(
    task.line,
    msg`“${{ text: shorten(text) }}” was counted from today, and taken for ${{ day: task.due }}.`,
  );
}

function namesMonth(text: string): boolean {
  return (text.match(/\p{L}{3,}/gu) ?? []).some(monthNamed);
}
