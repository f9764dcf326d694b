import * as v from 'valibot';
import { Id } from '../../client/domain/values/schemas';
import { SetupError } from '../base/errors';

export const FORMAT = 'lockstep-backup';
export const FORMAT_VERSION = 1;
export const MANIFEST_ENTRY = 'manifest.json';
export const DATABASE_ENTRY = 'lockstep.sqlite';

export function fileEntry(aid: string): string {
  return `files/${aid}`;
}

const Heading = v.object({ format: v.literal(FORMAT), version: v.number() });
const Manifest = v.object({
  ...Heading.entries,
  createdAt: v.string(),
  schemaVersion: v.number(),
  rows: v.record(v.string(), v.number()),
  /** An earlier daily backup holds no attachments. These are in the folder `files` beside it. */
  sharedFiles: v.optional(v.array(Id)),
});
export type Manifest = v.InferOutput<typeof Manifest>;

export function readManifest(json: string): Manifest {
  const value: unknown = JSON.parse(json);
  if (v.is(Heading, value) && value.version > FORMAT_VERSION) {
    throw new SetupError(
      `It is from a newer Lockstep (backup format ${value.version}). Upgrade to read it.`,
    );
  }
  if (v.is(Manifest, value)) return value;
  throw new SetupError(`Its ${MANIFEST_ENTRY} is not that of a Lockstep backup.`);
}
