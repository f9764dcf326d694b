// The phrases that quick add looks for, as parts of regular expressions. A date parser by itself
// takes too much of an ordinary title, so these say what counts, and it only does the arithmetic.

const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const NUMBER_WORDS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
export const NUMBER = `(?:\\d{1,3}|an?|${NUMBER_WORDS.join('|')})`;

export const WEEKDAY =
  '(?:(?:sun|mon|tues|wednes|thurs|fri|satur)day|sun|mon|tues?|wed|thu(?:rs?)?|fri|sat)';
export const MONTH = `(?:${MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join('|')}|sept)`;
export const ORDINAL = '\\d{1,2}(?:st|nd|rd|th)';
const DATE = '\\d{1,2}(?:st|nd|rd|th)?';
const YEAR = '(?:,? 20\\d\\d)?';
export const DAY_OF_YEAR = `(?:(?:the )?${DATE} (?:of )?${MONTH}|${MONTH} ${DATE})`;
const IN_DIGITS = '\\d{4}[-/]\\d\\d[-/]\\d\\d|\\d{1,2}[/.]\\d{1,2}[/.]20\\d\\d|\\d{1,2}/\\d{1,2}';
export const SPAN = `${NUMBER} (?:day|week|wk|month|year|yr)s?`;

export const HOLIDAY =
  "new year(?:['’]?s)? (?:eve|day)|christmas(?: eve| day)?|halloween|valentine(?:['’]?s)?(?: day)?";

const PLACES: readonly string[] = ['first', 'second', 'third', 'fourth'];
/** A place in a month, as in "2nd Monday". */
export const PLACE = `(?:${PLACES.join('|')}|last|[1-4](?:st|nd|rd|th))`;

export const DAY = `(?:${[
  `${SPAN} (?:before|after) ${DAY_OF_YEAR}|${SPAN} ago`,
  `${PLACE} ${WEEKDAY} (?:of |in )?${MONTH}`,
  '(?:the )?day after tomorrow|today|tod|tonight|tomorrow|tom|tmrw?|yesterday|eo[dwm]',
  HOLIDAY,
  `(?:${WEEKDAY},? )?(?:${DAY_OF_YEAR}${YEAR}(?! times)|${IN_DIGITS})(?:,? ${WEEKDAY})?`,
  `next week ${WEEKDAY}|${WEEKDAY} next week`,
  `(?:${WEEKDAY} )?(?:the )?${ORDINAL}`,
  `(?:(?:next|this) )?${WEEKDAY}`,
  '(?:this|next) weekend|next (?:week|month|year)|later this week',
  '(?:the )?end of (?:the |this |next )?(?:day|week|month|year)',
  `(?:mid|end of) ${MONTH}`,
  `(?:in |\\+)${SPAN}`,
].join('|')})`;

export const PART_OF_DAY = '(?:morning|afternoon|evening|night)';
const HOUR = '(?:[01]?\\d|2[0-3])';
export const HALF_OF_DAY = '[ap](?:m|\\.m\\.?)';
const CLOCK_12 = `(?:1[0-2]|0?[1-9])(?:[:.][0-5]\\d)? ?${HALF_OF_DAY}`;
const AT = '(?:at|@) ';
const NOON = '(?:noon|midday|midnight)';

const IN_PART = `(?:in the ${PART_OF_DAY}|at night)`;
const CLOCK_TIME = `(?:${[
  `(?:${AT})?${CLOCK_12}`,
  `${AT}(?:${HOUR}(?:[:.][0-5]\\d)?|(?:0\\d|1\\d|2[1-3])[03]0|${NOON})`,
  '(?:[01]\\d|2[0-3]):[0-5]\\d',
  `\\d:[0-5]\\d(?= ${IN_PART})`,
].join('|')})`;

/** These count as a time without a day beside them, which "3:16" and "morning" do not. */
export const LONE_TIME = `(?:(?:in the ${PART_OF_DAY} )?${CLOCK_TIME}(?: ${IN_PART})?|in the ${PART_OF_DAY})`;
export const TIME = `(?:(?:${PART_OF_DAY} )?(?:${LONE_TIME}|${HOUR}:[0-5]\\d|${NOON})|${PART_OF_DAY})`;

/** Matches whole words only, so not in "tomorrow's", "bo@example.com" or "p1-draft". */
export function standingAlone(phrase: string): RegExp {
  return new RegExp(`(?<=^|\\s)(?:${phrase})(?=$|\\s|[,.;:!?](?:$|\\s))`, 'giu');
}

/** Reads "2nd" or "second" as 2, and "last" as -1. */
export function readPlace(word: string): number {
  return word === 'last' ? -1 : PLACES.indexOf(word) + 1 || parseInt(word);
}

export function readNumber(word: string): number {
  return /^an?$/i.test(word) ? 1 : NUMBER_WORDS.indexOf(word.toLowerCase()) + 1 || Number(word);
}

export function readMonth(name: string): number {
  return MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.slice(0, 3))) + 1;
}
