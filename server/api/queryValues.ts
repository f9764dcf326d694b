import * as v from 'valibot';

// A query holds only text. The metadata tells the OpenAPI document what that text stands for.

export const Once: v.GenericSchema<string> = v.string('must be given once');

export const QueryFlag: v.GenericSchema<string, boolean> = v.pipe(
  v.string('must be true or false'),
  v.metadata({ type: 'boolean' }),
  v.check((text) => text === 'true' || text === 'false', 'must be true or false'),
  v.transform((text) => text === 'true'),
);

/** Without the parameter, the number is `usual`. */
export function queryNumber(
  most: number,
  usual: number,
): v.GenericSchema<string | undefined, number> {
  const rule = `must be a whole number from 1 to ${most}`;
  return v.pipe(
    v.optional(v.string(rule), String(usual)),
    v.metadata({ type: 'integer', minimum: 1, maximum: most, default: usual }),
    v.check((text) => /^[1-9]\d*$/.test(text) && Number(text) <= most, rule),
    v.transform(Number),
  );
}
