import * as v from 'valibot';
import type { Values } from '../messages/i18n';
import { badValues, fault, type FaultCode, type FieldError } from '../refusal';

/** Valibot keeps only a text for each issue, which other readers of a schema show as it is. */
const faults = new WeakMap<object, FieldError>();

/** Checks input against a schema, and refuses it with the first fault of each field. */
export function parse<Output>(schema: v.GenericSchema<unknown, Output>, input: unknown): Output {
  const result = v.safeParse(schema, input, { abortPipeEarly: true });
  if (result.success) return result.output;
  throw badValues(result.issues.slice(0, 20).map(toFieldError));
}

/** Gives a check the message of a fault that a person can make. For any other, plain English will do. */
export function because(code: FaultCode, values?: Values): (issue: object) => string {
  return (issue) => {
    const found = fault('', code, values);
    faults.set(issue, found);
    return found.message;
  };
}

function toFieldError(issue: v.BaseIssue<unknown>): FieldError {
  const field = v.getDotPath(issue) ?? 'body';
  if (issue.type !== 'strict_object' && issue.type !== 'object') {
    return { ...faults.get(issue), field, message: issue.message };
  }
  if (issue.expected === 'never') return { field, message: 'is not a known field' };
  if (issue.expected === 'Object') return { field, message: 'must be an object' };
  return fault(field, 'required');
}
