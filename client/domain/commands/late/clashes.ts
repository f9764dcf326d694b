import { fault, refusal } from '../../refusal';
import { withPlainLineBreaks } from '../../values/text';
import { isEqual } from '../changes';

export const CLASH_STATUS = 409;

/**
 * Refuses to overwrite what someone else wrote after the sender last looked. There is no clash
 * where they wrote just what the sender wants.
 */
export function refuseClashes<Value extends object>(
  row: Value,
  was: Partial<Value> = {},
  wanted: Partial<Value> = {},
): void {
  const fields = Object.keys(was) as (keyof Value & string)[];
  const errors = fields
    .filter((field) => clashes(row[field], was[field], wanted[field]))
    .map((field) => fault(field, 'changedMeanwhile'));
  if (errors.length > 0) {
    throw refusal(CLASH_STATUS, 'change.clashes').about(...errors);
  }
}

export function clashes(current: unknown, was: unknown, wanted: unknown): boolean {
  return !isSame(current, was) && !isSame(current, wanted);
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'string' || typeof b !== 'string') return isEqual(a, b);
  return withPlainLineBreaks(a) === withPlainLineBreaks(b);
}

/** Returns the arguments of an edit that takes `changed` back, and clashes with any later edit. */
export function reverseEdit<Value extends object, Fields extends Partial<Value>>(
  before: Value,
  changed: Fields,
): Fields & { was: Fields } {
  const previous = Object.keys(changed).map((field) => [field, before[field as keyof Value]]);
  return { ...(Object.fromEntries(previous) as Fields), was: changed };
}
