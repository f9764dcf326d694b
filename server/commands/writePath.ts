import type { Database, Transaction } from '../db/database';
import { Writer, type Actor } from './writer';

const lastWriters = new WeakMap<Transaction, Writer>();

/**
 * Gives `work` a writer, and resolves only once all that it changed is durable. `pid` is only a hint
 * of the project that it will change.
 */
export function writeAs<Result>(
  database: Database,
  actor: Actor,
  work: (writer: Writer) => Promise<Result>,
  pid?: string,
): Promise<Result> {
  return database.write((transaction) => work(writerFor(transaction, actor)), pid);
}

/** Writes that follow each other in one transaction keep their writer, and so its locks and its projects. */
function writerFor(transaction: Transaction, actor: Actor): Writer {
  const last = lastWriters.get(transaction);
  if (last?.uid === actor.uid && last.via?.id === actor.via?.id) return last;
  const writer = new Writer(transaction, actor);
  if (transaction.isShared) lastWriters.set(transaction, writer);
  return writer;
}
