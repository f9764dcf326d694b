import { hash } from 'node:crypto';
import { parseIntent } from '../../client/domain/commands/vocabulary';
import { readSubmission, type Submission, type Typed } from '../../client/domain/forms';
import { idFromBytes, newId } from '../../client/domain/ids';
import { Refusal, type Reason } from '../../client/domain/refusal';
import { runBatch } from '../commands/batch';
import { writeAs } from '../commands/writePath';
import { explain } from '../http/problems';
import type { Services } from '../services';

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

/** Null if the command ran. */
export async function runFormPost(
  { database, log }: Services,
  uid: string,
  { id, intent, typed }: FormPost,
): Promise<RefusedForm | null> {
  try {
    const command = { id, ...parseIntent(intent) };
    const [result] = await writeAs(database, uid, (writer) => runBatch(writer, [command]));
    return result?.ok === false ? { typed, reason: result.error } : null;
  } catch (error) {
    return { typed, reason: explain(error, log) };
  }
}
