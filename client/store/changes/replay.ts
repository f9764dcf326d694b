import { Refusal } from '../../domain/refusal';
import type { Data } from '../replica/replica';
import { findMissingLibrary } from './missingLibrary';
import { commandIn, type OutboxEntry } from './outboxEntry';
import { WorkingCopy } from './workingCopy';

/** Caches the last replay on each replica. A replica belongs to one store, so stores share none. */
const replays = new WeakMap<Data, { outbox: OutboxEntry[]; result: Data }>();

/** Returns the replica with the outbox on top. If the outbox only grew, just the new part runs. */
export function replay(replica: Data, outbox: OutboxEntry[]): Data {
  const last = replays.get(replica);
  if (last?.outbox === outbox) return last.result;

  const isPrefix = last?.outbox.every(({ command }, index) => command === outbox[index]?.command);
  const from = last && isPrefix ? last : { outbox: [], result: replica };
  const result = runAll(from.result, outbox.slice(from.outbox.length));
  replays.set(replica, { outbox, result });
  return result;
}

/** Caches the result of checking a gesture, so that it need not be run again to be shown. */
export function rememberReplay(replica: Data, outbox: OutboxEntry[], result: Data): void {
  replays.set(replica, { outbox, result });
}

function runAll(data: Data, entries: OutboxEntry[]): Data {
  if (entries.length === 0) return data;
  const working = new WorkingCopy(data);
  for (const command of entries.map(commandIn)) {
    // A selector cannot wait, so such a command shows only once the server has run it.
    if (findMissingLibrary([command], working.data)) continue;
    try {
      working.run(command, { uid: data.profile.uid, now: command.at, seen: command.seen });
    } catch (error) {
      // The command is in the replica already, or no longer fits. The server has the last word.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return working.data;
}
