import { hash } from 'node:crypto';
import { readSubmission, type Submission, type Typed } from '../../client/domain/forms';
import { idFromBytes, newId } from '../../client/domain/ids';
import { Refusal, type Reason } from '../../client/domain/refusal';
import { runBatch } from '../commands/batch';
import { writeAs } from '../commands/writePath';
import type { Database } from '../db/database';

export interface FormPost extends Submission {
  id: string;
}

export interface RefusedForm {
  typed: Typed | null;
  reason: Reason;
}

/** The same fields from the same rendered page make the same ids, so a double click acts once. */
export function readFormPost(body: unknown): FormPost {
  if (typeof body !== 'string') {
    throw new Refusal(415, 'A page takes only form posts. The REST API is under /data/v2.');
  }
  const fields = new URLSearchParams(body);
  const id = fields.get('_page') ? idFromBytes(hash('sha256', body, 'buffer')) : newId();
  return { id, ...readSubmission(fields, id) };
}

/** Why the command was refused, or null if it ran. */
export async function runFormPost(
  database: Database,
  uid: string,
  { id, intent }: FormPost,
): Promise<Reason | null> {
  const [result] = await writeAs(database, uid, (writer) => runBatch(writer, [{ id, ...intent }]));
  return result?.ok === false ? result.error : null;
}
