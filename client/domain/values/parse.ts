import * as v from 'valibot';
import { badValues, type FieldError } from '../refusal';

/** Checks input against a schema, and refuses it with the first fault of each field. */
export function parse<Output>(schema: v.GenericSchema<unknown, Output>, input: unknown): Output {
  const result = v.safeParse(schema, input, { abortPipeEarly: true });
  if (result.success) return result.output;
  throw badValues(result.issues.slice(0, 20).map(toFieldError));
}

function toFieldError(issue: v.BaseIssue<unknown>): FieldError {
  const field = v.getDotPath(issue) ?? 'body';
  if (issue.type !== 'strict_object' && issue.type !== 'object') {
    return { field, message: issue.message };
  }
  if (issue.expected === 'never') return { field, message: 'is not a known field' };
  return { field, message: issue.expected === 'Object' ? 'must be an object' : 'is required' };
}
