import { emptyReplica, replicaRecalled } from '../store/replica/replica';
import type { AppStore } from '../store/store';
import type { DeviceStore } from './deviceStore';
import type { KeptOutbox } from './keepOutbox';
import { watch, whenIdle } from './watch';

/** Adds the stored replica to the store's, and from then on stores it after each change. */
export async function keepReplica(
  store: AppStore,
  device: DeviceStore,
  outbox: KeptOutbox,
  signal: AbortSignal,
): Promise<void> {
  let saved = await device.readReplica().catch(() => emptyReplica());
  let saving = Promise.resolve();
  let isDue = false;

  async function write() {
    if (signal.aborted || !isDue) return;
    const { replica } = store.getState();
    // A project that this tab has never seen may just be newer than its replica.
    const gone = Object.keys(saved.copies).filter((pid) => !(pid in replica.copies));
    [saved, isDue] = [replica, false];
    // After a failure the stored copy is only stale, and the next change tries again.
    await device.saveReplica(replica, gone, outbox.takeSettled()).catch(() => undefined);
  }

  function save() {
    saving = saving.then(write);
  }

  function saveSoon() {
    if (!isDue) whenIdle(save, 0);
    isDue = true;
  }

  store.dispatch(replicaRecalled(saved));
  await outbox.adopted;
  isDue = true;
  save();

  watch(store, ({ replica }) => replica, saveSoon, signal);
  watch(store, (state) => state.outbox.length === 0, saveSoon, signal);
  device.database.onLost(saveSoon, signal);
  document.addEventListener('visibilitychange', save, { signal });
}
