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
