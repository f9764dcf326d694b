import { Refusal } from '../domain/refusal';
import type { OutboxEntry } from './events';
import type { Replica } from './replica';
import { WorkingCopy } from './workingCopy';

type Copies = Replica['copies'];

/** The last replay on each replica. Its key belongs to one store, so no store can see another's. */
const replays = new WeakMap<Copies, { outbox: OutboxEntry[]; result: Copies }>();

/** The replica with the outbox on top. A long outbox that only grew is not replayed from its start. */
export function replay(copies: Copies, outbox: OutboxEntry[], uid: string): Copies {
  const last = replays.get(copies);
  if (last?.outbox === outbox) return last.result;

  const isPrefix = last?.outbox.every(({ command }, index) => command === outbox[index]?.command);
  const from = last && isPrefix ? last : { outbox: [], result: copies };
  const result = runAll(from.result, outbox.slice(from.outbox.length), uid);
  replays.set(copies, { outbox, result });
  return result;
}

function runAll(copies: Copies, entries: OutboxEntry[], uid: string): Copies {
  if (entries.length === 0) return copies;
  const working = new WorkingCopy(copies);
  for (const { command, at } of entries) {
    try {
      working.run(command, { uid, now: new Date(at).toISOString() });
    } catch (error) {
      // It is in the replica already, or it no longer fits. Either way the server has the last word.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return working.copies;
}
