import { MONTHS } from '../dates/wording';

// The phrases that quick add looks for, as parts of regular expressions. They are strict on
// purpose: a date parser by itself takes "3/4", "sun" and "May" in an ordinary title for dates.

const FULL_WEEKDAY = '(?:sun|mon|tues|wednes|thurs|fri|satur)day';
export const WEEKDAY = `(?:${FULL_WEEKDAY}|sun|mon|tues?|wed|thu(?:rs?)?|fri|sat)`;

const MONTH = `(?:${MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join('|')}|sept)`;
const DATE = '\\d{1,2}(?:st|nd|rd|th)?';
const YEAR = '(?:,? 20\\d\\d)?';

export const DAY = `(?:${[
  'today|tonight|tomorrow|tmrw?',
  `(?:(?:next|this) )?${FULL_WEEKDAY}`,
  `(?:next |this |(?<=\\b(?:on|by|due) ))${WEEKDAY}`,
  // Unlike "sun", "sat" and "wed", these short names are not ordinary words.
  '(?:mon|tues?|thu(?:rs?)?|fri)(?= ?$| (?:at )?\\d| p[1-4]\\b| [@#])',
  'next (?:week|month|year)',
  'in (?:\\d{1,3}|a) (?:day|week|month|year)s?',
  '\\d{4}-\\d\\d-\\d\\d',
  '\\d{1,2}[/.]\\d{1,2}[/.]20\\d\\d',
  `(?:the )?${DATE} (?:of )?${MONTH}${YEAR}`,
  `${MONTH} ${DATE}${YEAR}(?! times)`,
].join('|')})`;

const CLOCK_24 = '(?:[01]?\\d|2[0-3]):[0-5]\\d';
const CLOCK_12 = '(?:1[0-2]|0?[1-9])(?::[0-5]\\d)? ?[ap]m';

/** These forms count as a time anywhere. A bare "3:16" counts only beside a day. */
export const CLEAR_TIME = `(?:(?:at )?${CLOCK_12}|at (?:${CLOCK_24}|noon))`;
export const TIME = `(?:${CLEAR_TIME}|${CLOCK_24}|noon)`;

/** Matches whole words only, so not in "tomorrow's", "bo@example.com" or "p1-draft". */
export function standingAlone(phrase: string): RegExp {
  return new RegExp(`(?<=^|\\s)(?:${phrase})(?=$|\\s|[,.;!?](?:$|\\s))`, 'giu');
}
