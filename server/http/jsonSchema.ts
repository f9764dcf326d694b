import { toJsonSchema as convert, type JsonSchema } from '@valibot/to-json-schema';
import type * as v from 'valibot';

/** Describes what a schema takes in. Checks that JSON Schema cannot express are left out. */
export function toJsonSchema(schema: v.GenericSchema): JsonSchema {
  const { $schema, ...converted } = convert(schema, {
    target: 'draft-2020-12',
    typeMode: 'input',
    ignoreActions: ['check', 'max_code_points', 'trim'],
  });
  return converted;
}
