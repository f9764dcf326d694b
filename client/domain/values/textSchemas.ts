import * as v from 'valibot';
import { LIMITS } from '../limits';
import { because } from './parse';

/** PostgreSQL refuses U+0000, and sql.js garbles half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

/** sql.js drops a leading U+FEFF, so it is dropped for every engine. */
const LEADING_BYTE_ORDER_MARKS = /^\uFEFF+/;

export const LongText: v.GenericSchema<string> = text(LIMITS.longTextCharacters);

/** A short text that is not blank: a task's title, or any name. */
export const Title: v.GenericSchema<string> = filledText(LIMITS.titleCharacters);

export const CommentBody: v.GenericSchema<string> = filledText(LIMITS.longTextCharacters);

function filledText(limit: number): v.GenericSchema<string> {
  return v.pipe(
    text(limit, { minLength: 1 }),
    v.check((value) => value.trim() !== '', because('blank')),
  );
}

function text(limit: number, documented = {}): v.GenericSchema<string> {
  return v.pipe(
    v.string('must be a string'),
    v.metadata({ maxLength: limit, ...documented }),
    v.maxCodePoints(limit, because('tooLong', { limit })),
    v.check((value) => !UNSTORABLE.test(value), because('unstorable')),
    v.transform((value) => value.replace(LEADING_BYTE_ORDER_MARKS, '')),
  );
}
