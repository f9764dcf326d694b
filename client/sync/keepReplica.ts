import { emptyReplica, replicaRecalled } from '../store/replica/replica';
import type { AppStore } from '../store/store';
import type { DeviceStore } from './deviceStore';
import type { KeptOutbox } from './keepOutbox';
import { watch, whenIdle } from './watch';

/** Storing a project blocks the tab for a time that grows with it, so a larger one waits longer. */
const DELAY_MS_PER_TASK = 0.2;

/** Adds the stored replica to the store's, and from then on stores it after each change. */
export async function keepReplica(
  store: AppStore,
  device: DeviceStore,
  outbox: KeptOutbox,
  signal: AbortSignal,
): Promise<void> {
  let saved = await device.readReplica().catch(() => emptyReplica());
  let isDue = false;

  function save() {
    if (signal.aborted) return;
    const { replica } = store.getState();
    // A project that this tab has never seen may just be newer than its replica.
    const gone = Object.keys(saved.copies).filter((pid) => !(pid in replica.copies));
    [saved, isDue] = [replica, false];
    // After a failure the stored copy is only stale, and the next change tries again.
    device.saveReplica(replica, gone, outbox.takeSettled()).catch(() => undefined);
  }

  function saveSoon() {
    if (isDue) return;
    isDue = true;
    const sizes = Object.values(store.getState().replica.copies).map((copy) =>
      copy === saved.copies[copy.project.pid] ? 0 : copy.tasks.length,
    );
    whenIdle(() => isDue && save(), Math.max(0, ...sizes) * DELAY_MS_PER_TASK);
  }

  store.dispatch(replicaRecalled(saved));
  await outbox.adopted;
  save();
  watch(store, ({ replica }) => replica, saveSoon, signal);
  watch(store, (state) => state.outbox.length === 0, saveSoon, signal);
  device.database.onLost(saveSoon, signal);
  document.addEventListener('visibilitychange', () => isDue && save(), { signal });
}
