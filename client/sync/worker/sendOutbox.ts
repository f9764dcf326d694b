import { LIMITS } from '../../domain/limits';
import { ApiError } from '../../store/api';
import { commandIn, overwritesUnseen, type OutboxEntry } from '../../store/changes/outboxEntry';
import { DeviceDatabase, keysUnder } from '../deviceDatabase';
import { httpApi } from '../httpApi';

const SIGNED_OUT = 401;
const TOO_LARGE = 413;

/**
 * Sends what closed tabs have left waiting. Throws if it is worth trying again. A command that
 * needs its user stays in the outbox: the next tab sends it too, and puts the answer in the tray.
 */
export async function sendOutbox(base: string): Promise<void> {
  const database = new DeviceDatabase(base);
  const keys = await database.use((db) => db.getAllKeys('outbox'));

  for (const uid of new Set(keys.map(([owner]) => owner))) {
    const stored = await database.use((db) => db.getAll('outbox', keysUnder(uid)));
    const waiting = stored.filter(({ accepted }) => !accepted).sort((a, b) => a.at - b.at);
    try {
      await send(uid, waiting);
    } catch (error) {
      // Someone else, or nobody, is signed in. The changes wait for their user.
      if (!(error instanceof ApiError) || error.status !== SIGNED_OUT) throw error;
    }
  }

  async function send(uid: string, waiting: OutboxEntry[]): Promise<void> {
    let batchSize: number = LIMITS.batchCommands;
    while (waiting.length > 0) {
      const batch = waiting.slice(0, batchSize);
      try {
        const results = await httpApi(base, uid).send(batch.map(commandIn));
        for (const [index, entry] of batch.entries()) {
          const { ok, meanwhile } = results[index] ?? {};
          if (ok && !overwritesUnseen(entry, meanwhile)) await markAccepted(uid, entry.command.id);
        }
        waiting.splice(0, batch.length);
      } catch (error) {
        const isTooLarge = error instanceof ApiError && error.status === TOO_LARGE;
        if (!isTooLarge || batch.length === 1) throw error;
        batchSize = Math.ceil(batch.length / 2);
      }
    }
  }

  /** A hidden tab may have removed the entry meanwhile, and it must not come back. */
  function markAccepted(uid: string, id: string): Promise<void> {
    return database.use(async (db) => {
      const { store, done } = db.transaction('outbox', 'readwrite');
      const mark = async () => {
        const entry = await store.get([uid, id]);
        if (entry) await store.put({ ...entry, accepted: true }, [uid, id]);
      };
      await Promise.all([mark(), done]);
    });
  }
}
