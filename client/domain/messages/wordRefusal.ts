import { msg } from '@lingui/core/macro';
import { isRefusalCode, listErrors, messageFor, type FieldError, type Reason } from '../refusal';
import { FIELD_FAULTS } from './fieldFaults';
import { word, type Message } from './i18n';
import type { Language } from './languages';

/** A program needs the names of the fields that it sent, but a person has never seen those. */
const FIELD_NAMES = new Map(
  Object.entries({
    add: msg`The label`,
    assignee: msg`The assignee`,
    blockedBy: msg`The tasks that it waits for`,
    body: msg`The text`,
    code: msg`The code`,
    'current password': msg`The current password`,
    descr: msg`The text`,
    due: msg`The due date`,
    dueTime: msg`The due time`,
    dueZone: msg`The due zone`,
    duration: msg`The length`,
    email: msg`The email`,
    emoji: msg`The emoji`,
    encoding: msg`The encoding`,
    endOn: msg`The day`,
    endpoint: msg`The endpoint`,
    labels: msg`The labels`,
    length: msg`The length`,
    lines: msg`The lines`,
    minutes: msg`The reminder`,
    name: msg`The name`,
    notes: msg`The notes`,
    parent: msg`The parent task`,
    password: msg`The password`,
    path: msg`The address`,
    pid: msg`The project`,
    repeat: msg`The repeat`,
    section: msg`The section`,
    start: msg`The start date`,
    startOn: msg`The day`,
    to: msg`The name`,
    token: msg`The token`,
    url: msg`The url`,
    zone: msg`The zone`,
  }),
);

/** Words a refusal for a person. One that an earlier release stored, or a later one sent, stays English. */
export function wordRefusal(reason: Reason, language: Language): string {
  const { code = '', values, detail, errors, cause } = reason;
  if (errors && detail === listErrors(errors))
    return errors.map((error) => wordFault(error, language)).join(' ');
  const message = reason.message ?? (isRefusalCode(code) ? messageFor(code, values) : undefined);
  if (!message) return detail;
  const quoted = cause && { cause: wordRefusal(cause, language) };
  return word(language, { ...message, values: { ...message.values, ...quoted } });
}

/** A form may have its own name for the field, such as "The title". */
export function wordFault(
  { field, message, code, values }: FieldError,
  language: Language,
  name: string = word(language, nameOf(field)),
): string {
  const known = code && (FIELD_FAULTS[code] as Message | undefined);
  return known
    ? word(language, { ...known, values: { ...values, field: name } })
    : `${name} ${message}.`;
}

/** A field may be a path, such as `edit.labels.0`. One without a name here goes by its own. */
function nameOf(path: string): Message {
  const field = path.split('.').findLast((part) => /^\D/.test(part)) ?? path;
  const name = field.replace(/[A-Z]/g, ' $&').toLowerCase();
  return FIELD_NAMES.get(field) ?? msg`The ${name}`;
}
