import * as v from 'valibot';
import { isDay } from '../dates/days';
import { isZone } from '../dates/zones';
import { ID_PATTERN } from '../ids';
import { LIMITS } from '../limits';
import { isLocalPath } from '../paths';
import { faultInRule } from '../repeats/rule';
import { because } from './parse';
import { Title } from './textSchemas';

type Text = v.GenericSchema<string>;

const AnyText = v.string('must be a string');

export const Id: v.GenericSchema<string> = v.pipe(
  v.string('must be a string'),
  v.regex(ID_PATTERN, 'must be a digit followed by up to 31 lower-case letters or digits'),
);

export const Flag: v.GenericSchema<boolean> = v.boolean('must be true or false');

export const Count: v.GenericSchema<number> = v.pipe(v.number(), v.integer());

export const Day: Text = v.pipe(
  AnyText,
  v.metadata({ format: 'date' }),
  v.check(isDay, because('notDay')),
);

export const TimeOfDay: Text = v.pipe(
  AnyText,
  v.regex(/^([01]\d|2[0-3]):[0-5]\d$/, because('notTime')),
);

const TIMESTAMP_RULE = 'must be a time such as 2030-05-10T17:45:00Z';

export const Timestamp: Text = v.pipe(
  v.string(TIMESTAMP_RULE),
  v.isoTimestamp(TIMESTAMP_RULE),
  v.check((time) => Date.parse(time) >= 0, TIMESTAMP_RULE),
  v.transform((time) => new Date(time).toISOString()),
);

export const Zone: Text = v.pipe(AnyText, v.check(isZone, because('notZone')));

export const LanguageTag: Text = v.pipe(
  AnyText,
  v.regex(/^[a-zA-Z]{2,3}(-[a-zA-Z\d]{1,8}){0,6}$/, 'must be a language tag, such as en-GB'),
);

export const RepeatRule: Text = v.pipe(
  AnyText,
  v.description('An RFC 5545 rule, such as `FREQ=WEEKLY;BYDAY=MO,FR`'),
  v.maxLength(500, because('tooLong', { limit: 500 })),
  v.transform((rule) => rule.toUpperCase().replace(/^RRULE:|;$/g, '')),
  v.check(
    (rule) => !faultInRule(rule),
    ({ input }) => faultInRule(input) ?? '',
  ),
);

export const LabelName: Text = v.pipe(Title, v.trim());

export const Labels: v.GenericSchema<string[]> = v.pipe(
  v.array(LabelName, 'must be an array of names'),
  v.maxLength(LIMITS.taskLabels, because('tooManyNames', { limit: LIMITS.taskLabels })),
  v.transform((names) => [...new Set(names)]),
);

export const Blockers: v.GenericSchema<string[]> = v.pipe(
  v.array(Id, 'must be an array of task ids'),
  v.maxLength(LIMITS.taskBlockers, because('tooManyTasks', { limit: LIMITS.taskBlockers })),
  v.transform((tids) => [...new Set(tids)]),
);

export const Email: Text = v.pipe(
  Title,
  v.trim(),
  v.transform((email) => email.toLowerCase()),
  v.check((email) => email.length <= 254 && /^[^\s@]+@[^\s@]+$/.test(email), because('notEmail')),
);

/** The pattern is built at its first use, because that takes a phone a tenth of a second. */
let oneEmoji: RegExp | undefined;
const isOneEmoji = (text: string) => (oneEmoji ??= new RegExp('^\\p{RGI_Emoji}$', 'v')).test(text);

export const Emoji: Text = v.pipe(
  AnyText,
  v.check((text) => isOneEmoji(text) || isOneEmoji(`${text}\uFE0F`), because('notEmoji')),
);

export function wholeNumberUpTo(most: number, least = 0): v.GenericSchema<number> {
  const rule = because('outOfRange', { least, most });
  return v.pipe(v.number(rule), v.integer(rule), v.minValue(least, rule), v.maxValue(most, rule));
}

export const Duration: v.GenericSchema<number> = v.pipe(
  wholeNumberUpTo(LIMITS.durationMinutes, 1),
  v.description('In minutes'),
);

export const LocalPath: Text = v.pipe(
  AnyText,
  v.maxLength(LIMITS.pathCharacters, because('tooLong', { limit: LIMITS.pathCharacters })),
  v.check(isLocalPath, 'must be a path in this app, such as /today'),
);

export function oneOf<const Choice extends string>(
  choices: readonly Choice[],
): v.GenericSchema<Choice> {
  return v.picklist(choices, `must be one of ${choices.join(', ')}`);
}
