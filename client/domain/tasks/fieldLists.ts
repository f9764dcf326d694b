import type { InferOutput } from 'valibot';
import { TASK_FIELDS, type FieldKind } from './taskFields';

// Everything here follows from the table of fields, so a new field needs no change in this file.

type Table = typeof TASK_FIELDS;
export type FieldName = keyof Table;

/** The names of the fields whose declaration fits `Test`. */
export type NamesWhere<Test> = {
  [Name in FieldName]: Table[Name] extends Test ? Name : never;
}[FieldName];

export type Values<Names extends FieldName> = {
  [Name in Names]: InferOutput<Table[Name]['schema']>;
};
export type ValuesOfKind<Kind extends FieldKind> = Values<NamesWhere<{ kind: Kind }>>;

export const FIELD_NAMES = Object.keys(TASK_FIELDS) as FieldName[];
export const PLAIN_FIELDS = namesOfKind('plain');
export const PUBLIC_FIELDS = namesOfKind('plain', 'schedule', 'place', 'readOnly');
export const TEXT_FIELDS = namesWith('isText');
export const INDEXED_FIELDS = namesWith('isIndexed');

/** A new task starts from this. Its lists are shared, and no rule changes a list in place. */
export const BLANK_TASK = { ...initialValuesOf(FIELD_NAMES), reminder: null };
export const UNSCHEDULED = initialValuesOf(namesOfKind('schedule'));

export function namesOfKind<Kind extends FieldKind>(
  ...kinds: Kind[]
): NamesWhere<{ kind: Kind }>[] {
  const names = FIELD_NAMES.filter((name) => kinds.some((kind) => kind === TASK_FIELDS[name].kind));
  return names as NamesWhere<{ kind: Kind }>[];
}

export function schemasOf<Name extends FieldName>(
  names: Name[],
): { [Each in Name]: Table[Each]['schema'] } {
  const entries = names.map((name) => [name, TASK_FIELDS[name].schema]);
  return Object.fromEntries(entries) as { [Each in Name]: Table[Each]['schema'] };
}

export function initialValuesOf<Name extends FieldName>(names: Name[]): Values<Name> {
  return Object.fromEntries(names.map((name) => [name, TASK_FIELDS[name].initial])) as Values<Name>;
}

/** Copies onto `target` those of the named fields that `source` has. */
export function copyFields<Name extends FieldName, Target extends Partial<Values<Name>>>(
  target: Target,
  source: Partial<Values<NoInfer<Name>>>,
  names: Name[],
): Target {
  const copy: Partial<Values<Name>> = target;
  for (const name of names) if (source[name] !== undefined) copy[name] = source[name];
  return target;
}

function namesWith<Flag extends 'isIndexed' | 'isText'>(
  flag: Flag,
): NamesWhere<Record<Flag, true>>[] {
  return FIELD_NAMES.filter((name) => TASK_FIELDS[name][flag]) as NamesWhere<Record<Flag, true>>[];
}
