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
  return new Refusal(400, listErrors(errors), errors);
}

/** A program needs the names of the fields that it sent, but a person has never seen those. */
export function inPlainWords({ detail, errors }: Reason): string {
  return errors && detail === listErrors(errors) ? describeErrors(errors) : detail;
}

export function describeErrors(errors: FieldError[]): string {
  return listErrors(
    errors.map(({ field, message }) => ({ field: `The ${nameOf(field)}`, message })),
  );
}

function listErrors(errors: FieldError[]): string {
  return errors.map(({ field, message }) => `${field} ${message}.`).join(' ');
}

/** Any other field goes by its own name, so `dueTime` is the due time. */
const FIELD_NAMES = new Map(
  Object.entries({
    add: 'label',
    blockedBy: 'tasks that it waits for',
    body: 'text',
    descr: 'text',
    due: 'due date',
    duration: 'length',
    endOn: 'day',
    minutes: 'reminder',
    parent: 'parent task',
    path: 'address',
    pid: 'project',
    start: 'start date',
    startOn: 'day',
    to: 'name',
  }),
);

/** A field may be a path, such as `edit.labels.0`. */
function nameOf(field: string): string {
  const name = field.split('.').findLast((part) => /^\D/.test(part)) ?? field;
  return FIELD_NAMES.get(name) ?? name.replace(/[A-Z]/g, ' $&').toLowerCase();
}
