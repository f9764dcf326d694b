import { DEVICE_REFUSALS } from './messages/deviceRefusals';
import { FIELD_FAULTS } from './messages/fieldFaults';
import { word, type Message, type Values } from './messages/i18n';
import { ENGLISH } from './messages/languages';
import { RULE_REFUSALS } from './messages/ruleRefusals';
import { SERVER_REFUSALS } from './messages/serverRefusals';

const REFUSALS = { ...RULE_REFUSALS, ...SERVER_REFUSALS, ...DEVICE_REFUSALS };

export type RefusalCode = keyof typeof REFUSALS;
export type FaultCode = keyof typeof FIELD_FAULTS;

/** A code, followed by its values if its message takes any. */
export type Coded = {
  [Code in RefusalCode]: (typeof REFUSALS)[Code] extends (values: infer Needed) => Message
    ? [code: Code, values: Needed]
    : [code: Code];
}[RefusalCode];

export interface FieldError {
  field: string;
  /** This is English, and continues the field's name: "must not be blank". */
  message: string;
  /** A fault that only a program can make has no code. */
  code?: FaultCode;
  values?: Values;
  /** For a mistake in a filter, its place in characters, counted from 1. */
  position?: number;
}

/** A refusal as it is stored and sent. `wordRefusal` words it for a person. */
export interface Reason {
  status: number;
  code: string;
  values: Values;
  /** This is English, for programs and the log. */
  detail: string;
  errors?: FieldError[];
  /** The refusal that this one quotes as its value `cause`. */
  cause?: Reason;
}

/** Says why a request changed nothing. A rule's refusal is kept for good, so it quotes no user text. */
export class Refusal extends Error {
  readonly reason: Reason;

  constructor(reason: Reason) {
    super(reason.detail);
    this.reason = reason;
  }

  /** Also names the fields that are at fault, so that a form can mark them. */
  about(...errors: FieldError[]): Refusal {
    return new Refusal({ ...this.reason, errors });
  }
}

export function refusal(status: number, ...[code, given]: Coded): Refusal {
  const message = messageFor(code, given);
  const values = { ...(message.values as Values), ...given };
  return new Refusal({ status, code, values, detail: word(ENGLISH, message) });
}

/** Puts a refusal into a message that says what it stopped, or where it arose. */
export function quoting(cause: Reason, code: RefusalCode, given: Values = {}): Refusal {
  const values = { ...given, cause: cause.detail };
  const detail = word(ENGLISH, messageFor(code, values));
  return new Refusal({ ...cause, code, values, detail, cause });
}

/** Refuses what only a program or the command line can ask, and so needs no translation. */
export function englishRefusal(status: number, code: string, detail: string): Refusal {
  return new Refusal({ status, code, values: {}, detail });
}

export function badValues(errors: FieldError[]): Refusal {
  return englishRefusal(400, 'request.badValues', listErrors(errors)).about(...errors);
}

export function fault(field: string, code: FaultCode, values: Values = {}): FieldError {
  const sentence = word(ENGLISH, { ...FIELD_FAULTS[code], values: { ...values, field: '' } });
  return { field, message: sentence.trim().replace(/\.$/, ''), code, values };
}

/** Returns a refusal's reason. Any other error is a fault, and is thrown again. */
export function reasonOf(error: unknown): Reason {
  if (error instanceof Refusal) return error.reason;
  throw error;
}

export function isRefusalCode(code: string): code is RefusalCode {
  return Object.hasOwn(REFUSALS, code);
}

export function messageFor(code: RefusalCode, values: Values = {}): Message {
  const entry = REFUSALS[code];
  return typeof entry === 'function' ? entry(values as never) : entry;
}

export function listErrors(errors: FieldError[]): string {
  return errors.map(({ field, message }) => `${field} ${message}.`).join(' ');
}
