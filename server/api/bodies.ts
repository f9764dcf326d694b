import * as v from 'valibot';

/**
 * Returns schema entries that accept and ignore each field, so that a client can send a record back
 * as it was read.
 */
export function ignoring(entries: v.ObjectEntries): object {
  const ignored = v.optional(v.pipe(v.unknown(), v.metadata({ readOnly: true })));
  return Object.fromEntries(Object.keys(entries).map((name) => [name, ignored]));
}

/** Picks from a checked body the fields that `entries` name. */
export function only<Body extends object, Entries extends object>(
  entries: Entries,
  body: Body,
): Pick<Body, keyof Entries & keyof Body> {
  const fields = Object.entries(body).filter(([name]) => name in entries);
  return Object.fromEntries(fields) as Pick<Body, keyof Entries & keyof Body>;
}
