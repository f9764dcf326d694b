import type { Database } from '../db/database';
import { Writer, type Actor } from './writer';

/** Gives `work` a writer, and resolves only once all that it changed is durable. */
export function writeAs<Result>(
  database: Database,
  actor: Actor,
  work: (writer: Writer) => Promise<Result>,
): Promise<Result> {
  return database.write((transaction) => work(new Writer(transaction, actor)));
}
