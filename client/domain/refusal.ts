import * as v from 'valibot';

export interface FieldError {
  field: string;
  /** The message continues the field's name: "must not be blank". */
  message: string;
  /** For a mistake in a filter, its place in characters, counted from 1. */
  position?: number;
}

/** A refusal as it is stored and sent. */
export interface Reason {
  status: number;
  detail: string;
  errors?: FieldError[];
}

/**
 * Says why a request changed nothing. A rule's refusal is kept for good, so it quotes no user text.
 */
export class Refusal extends Error {
  readonly reason: Reason;

  constructor(status: number, detail: string, errors?: FieldError[]) {
    super(detail);
    this.reason = { status, detail, ...(errors && { errors }) };
  }
}

/** Returns a refusal's reason. Any other error is a fault, and is thrown again. */
export function reasonOf(error: unknown): Reason {
  if (error instanceof Refusal) return error.reason;
  throw error;
}

export function badValues(errors: FieldError[]): Refusal {
  const detail = errors.map(({ field, message }) => `${field} ${message}.`).join(' ');
  return new Refusal(400, detail, errors);
}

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
