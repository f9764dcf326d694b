import type { Phrase } from './fields';
import { DAY_OF_YEAR, MONTH, NUMBER, ORDINAL, TIME, WEEKDAY } from './phrases';

// A date's words are ordinary words too. These rules tell "Gym sat 10am" from "Black Friday deals".

/** After one of these, a date is part of a longer phrase: "for Monday", "Good Friday". */
const LEADS_IN =
  /(?:^|\s)(?:an?|the|my|our|last|next|ev(?:ery)?!?|each|other|of|for|from|to|after|before|since|until|till|than|about|and|or|not|except|early|late|mid|(?:\d+|an?|one|two|three|the|next|last|this|every) (?:week|day)s?|starting|ending|[-–]|black|good|cyber|easter|palm|ash|shrove|maundy) $/i;
/** Before one of these, it is the first half of one: "9am to 5pm". */
const GOES_ON = /^,? (?:and|or|to|until|till|except|but|starting|from|after|before|every|[-–])\s/i;

const DAY_WORD = `(?:${WEEKDAY}s?|${MONTH}|${ORDINAL}|\\d+[/.]\\d+(?:\\.|[/.]\\d\\d)?|tod(?:ay)?|tom+or+ow|tom|week(?:end|day)?s?|days?|christmas|easter|eve)`;
const DAY_BEFORE = new RegExp(`(?:^|[\\s(])${DAY_WORD}(?: \\d+)?\\)?,? (?:around )?$`, 'i');
const DAY_AFTER = new RegExp(`^,? (?:on |next |last |this )?${DAY_WORD}\\b`, 'i');

/** "Sat", "Sun" and "Wed" with a capital are more often a name or a verb than a day, unless a time is with them. */
const WORD_WITH_CAPITAL =
  /(?<!(?:[Oo]n|[Nn]ext|[Tt]his|[Ee]v|[Ee]very|,|and) )\b(?:Sat|Sun|Wed|SAT|SUN|WED)\b(?!,? \d+(?:st|nd|rd|th)? (?![ap]m)\w)/;
/** "Came 3rd" and "Henry the 8th" name no day, though "Rent 27th" does. */
const BARE_ORDINAL = new RegExp(`^(?:the )?${ORDINAL}$`, 'i');
/** "Plan Christmas" is about the feast, and "mon wed fri" about more than its last day. */
const FEAST_ALONE = /^(?:christmas|halloween|valentine)/i;
const [STARTS_WITH_WEEKDAY, ENDS_WITH_WEEKDAY] = [
  new RegExp(`^${WEEKDAY}\\b`, 'i'),
  new RegExp(`\\b${WEEKDAY},? $`, 'i'),
];
/** Each of these is one date in two halves, and either half by itself names another day. */
const IN_HALVES = new RegExp(
  `\\b(?:${[
    `${MONTH}(?: \\d\\d?(?:st|nd|rd|th)?)?,? next year`,
    `next year,? (?:on |by )?(?:${DAY_OF_YEAR}|(?:the )?(?:mid|end of) ${MONTH}|\\d\\d?/\\d\\d?)`,
    '\\d\\d?/\\d\\d?,? next year',
    `${ORDINAL},? next month|next month,? (?:on |by )?(?:the )?${ORDINAL}`,
    `${WEEKDAY}(?:,? ${TIME})?,? (?:in ${NUMBER} weeks?|next month)`,
    `${WEEKDAY}(?:,|,? ${TIME},?) next week`,
    `(?:next week|in ${NUMBER} weeks?), (?:on |by )?${WEEKDAY}`,
    `in ${MONTH},? (?:on |by )the ${ORDINAL}`,
    `the ${ORDINAL},? ${WEEKDAY}(?! (?:of |in )?${MONTH})`,
  ].join('|')})\\b`,
  'gi',
);
/** A sign that names nothing still shows that the sentence is over. */
const UNKNOWN_SIGN = /^ [#+!][\p{L}\d]/u;
/** In "Call Bob tomorrow about the leak", one phrase ends with the date and the next begins. */
const NEW_PHRASE = /^ (?:about|regarding|re|with)\s/i;
const CLEAR_OPENER = /^(?:today|tonight|tomorrow|every|on|by)\b/i;
const CLOCK = /\d ?[ap]\.?m|\d:\d\d/i;

/**
 * Tells whether a date or a repeat is surely meant. In `unread`, the phrases that were taken
 * are spaces. The `title` still has the half of a date that was only offered.
 */
export function isCertain({ start, text, fields }: Phrase, unread: string, title: string): boolean {
  const [before, after] = [unread.slice(0, start), unread.slice(start + text.length)];
  if (LEADS_IN.test(before) || GOES_ON.test(after)) return false;
  const overlaps = ({ index, 0: whole }: RegExpExecArray) =>
    index < start + text.length && start < index + whole.length;
  if (!fields.repeat && [...title.matchAll(IN_HALVES)].some(overlaps)) return false;
  const isTimedDay = fields.dueTime !== undefined && !/SAT|SUN|WED/.test(text);
  if (!fields.repeat && !isTimedDay && WORD_WITH_CAPITAL.test(text)) return false;
  if (BARE_ORDINAL.test(text) && /^the|^[1-3]\D/i.test(text)) return false;
  if (FEAST_ALONE.test(text) || (STARTS_WITH_WEEKDAY.test(text) && ENDS_WITH_WEEKDAY.test(before)))
    return false;
  if (fields.repeat && DAY_BEFORE.test(before)) return false;
  const isTimeAlone = fields.due === undefined;
  if (isTimeAlone && (DAY_BEFORE.test(before) || DAY_AFTER.test(after))) return false;

  const isAtEnd = /^[,.;:!?]?(?:\s*$|\s{3})/.test(after) || UNKNOWN_SIGN.test(after);
  const isOpener = before.trim() === '' && (/^[,:]/.test(after) || CLEAR_OPENER.test(text));
  const hasClock = CLOCK.test(text) && (!isTimeAlone || /^(?:at|by|@) /i.test(text));
  return isAtEnd || isOpener || hasClock || (CLEAR_OPENER.test(text) && NEW_PHRASE.test(after));
}
