import { DEVICE_REFUSALS } from './messages/deviceRefusals';
import { FIELD_FAULTS } from './messages/fieldFaults';
import { word, type Message, type Values } from './messages/i18n';
import { ENGLISH } from './messages/languages';
import { RULE_REFUSALS } from './messages/ruleRefusals';

const REFUSALS = { ...RULE_REFUSALS, ...DEVICE_REFUSALS };

export type RefusalCode = keyof typeof REFUSALS;
export type FaultCode = keyof typeof FIELD_FAULTS;

type Table = Record<string, Message | ((values: never) => Message)>;

/** A code of the table, followed by its values if its message takes any. */
export type Coded<Of extends Table = typeof REFUSALS> = {
  [Code in keyof Of & string]: Of[Code] extends (values: infer Needed extends Values) => Message
    ? [code: Code, values: Needed]
    : [code: Code];
}[keyof Of & string];

export type Refuse<Of extends Table> = (status: number, ...coded: Coded<Of>) => Refusal;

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
  /** A refusal that an earlier release stored has no code and no values. */
  code?: string;
  values?: Values;
  /** This is English, for programs and the log. */
  detail: string;
  errors?: FieldError[];
  /** A tab has only the tables of rules and devices. Any other refusal brings its message along. */
  message?: Message;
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

  /** Keeps the refusal that the value `cause` quotes, so that both are worded in one language. */
  causedBy(cause: Reason): Refusal {
    return new Refusal({ ...this.reason, errors: cause.errors, cause });
  }
}

export function refusal(status: number, ...[code, given]: Coded): Refusal {
  return new Refusal(reasonFrom(status, code, messageFor(code, given), given));
}

/** Makes a function like `refusal` for a table that stays on the server. */
export function refusalsOf<Of extends Table>(table: Of): Refuse<Of> {
  return (status, ...[code, given]) => {
    const message = messageIn(table, code, given);
    return new Refusal({ ...reasonFrom(status, code, message, given), message });
  };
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

export function messageFor(code: RefusalCode, values?: Values): Message {
  return messageIn(REFUSALS, code, values);
}

export function listErrors(errors: FieldError[]): string {
  return errors.map(({ field, message }) => `${field} ${message}.`).join(' ');
}

function messageIn(table: Table, code: string, values: Values = {}): Message {
  const entry = table[code] as Table[string];
  return typeof entry === 'function' ? entry(values as never) : entry;
}

function reasonFrom(status: number, code: string, message: Message, given?: Values): Reason {
  const values = { ...(message.values as Values), ...given };
  return { status, code, values, detail: word(ENGLISH, message) };
}
