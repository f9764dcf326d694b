import { repeatEngine } from '../domain/repeats/occurrences';
import type { State } from '../store/reducer';
import { newSession } from '../store/session/session';
import { readClockError } from './clockError';
import { DeviceStore } from './deviceStore';

/** The state to start from when the page did not come from the server, or null if none is stored. */
export async function readStoredState(): Promise<Partial<State> | null> {
  try {
    const device = await DeviceStore.lastUsed();
    // In this order: a command that is settled between the two reads is then in both, not in neither.
    const outbox = await device.readOutbox();
    if (outbox.length > 0) await repeatEngine.load().catch(() => undefined);
    return {
      session: { ...newSession(device.uid), clockError: readClockError() },
      outbox,
      replica: await device.readReplica(),
      connection: { trouble: { status: 0, detail: 'The server cannot be reached.' } },
    };
  } catch {
    return null;
  }
}
