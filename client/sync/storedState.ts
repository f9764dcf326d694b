import { refusal } from '../domain/refusal';
import { repeatEngine } from '../domain/repeats/occurrences';
import type { State } from '../store/reducer';
import { newSession } from '../store/session/session';
import { readClockError } from './clockError';
import { DeviceStore } from './deviceStore';

/**
 * Returns the stored state, for a page that did not come from the server, or null without one. A
 * project's page needs only that project's rows, and the others follow once it is shown.
 */
export async function readStoredState(pid?: string): Promise<Partial<State> | null> {
  try {
    const device = await DeviceStore.lastUsed();
    // The outbox is read before the replica, so that a command settled in between is in both rather
    // than in neither.
    const outbox = await device.readOutbox();
    if (outbox.length > 0) await repeatEngine.load().catch(() => undefined);
    return {
      session: { ...newSession(device.uid), clockError: readClockError() },
      outbox,
      replica: await device.readReplica(pid),
      connection: { trouble: refusal(0, 'server.unreachable').reason },
    };
  } catch {
    return null;
  }
}
