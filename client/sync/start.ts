import { SERVICE_WORKER_PATH } from '../domain/paths';
import type { RemoteApi } from '../store/api';
import type { State } from '../store/reducer';
import { setOldDraftsAside } from '../store/screen/strandedDrafts';
import { selectOnlyInMemory } from '../store/session/deviceStorage';
import type { AppStore } from '../store/store';
import { fillInBackground } from './backgroundFill';
import { requestBackgroundSync } from './backgroundSync';
import { basePath } from './basePath';
import { DeviceStore } from './deviceStore';
import { keepDrafts } from './keepDrafts';
import { keepOutbox } from './keepOutbox';
import { keepReplica } from './keepReplica';
import { detectZone, keepTime } from './keepTime';
import { keepTray } from './keepTray';
import { forgetReplicas, leaveWhenSignedOut } from './leaving';
import { STORAGE_PATIENCE_MS } from './outboxWriter';
import { shareEvents } from './sharedStream';
import { SyncLoop } from './syncLoop';
import { watch, whenIdle } from './watch';

/** Keeps a tab's store in step with the server and the device, until it unmounts or signs out. */
export async function startSync(
  store: AppStore,
  api: RemoteApi,
  unmounted: AbortSignal,
): Promise<void> {
  const { uid } = store.getState().session;
  if (!uid) return forgetReplicas();

  const running = new AbortController();
  const { signal } = running;
  const stop = () => running.abort();
  unmounted.addEventListener('abort', stop);
  keepDrafts(store, signal);
  // In development React mounts twice in a row, and only the second mount may sync.
  await Promise.resolve();
  if (unmounted.aborted) return;

  const device = new DeviceStore(uid);
  const outbox = keepOutbox(store, device, signal);
  leaveWhenSignedOut(store, api, { stop, signal, writesEnded: () => outbox.writesEnded() });
  keepTray(store, signal);
  keepTime(store, signal);
  detectZone(store);
  warnOfUnstoredChanges(store, signal);
  requestBackgroundSync(store, signal);

  const recall = async () => {
    await keepReplica(store, device, outbox, signal);
    whenIdle(installServiceWorker, 0);
    checkOldDrafts(store, signal);
  };
  // Stored commands are older than this tab's own, so they go first. If the storage fails or hangs,
  // syncing starts without it.
  await new Promise((resolve) => {
    recall().then(resolve, resolve);
    setTimeout(resolve, STORAGE_PATIENCE_MS);
  });
  if (signal.aborted) return;

  const loop = new SyncLoop(store, api, signal);
  shareEvents(uid, (versions) => (versions ? loop.hear(versions) : loop.catchUp()), signal);
  for (const event of ['online', 'offline'])
    addEventListener(event, () => loop.catchUp(), { signal });
  fillInBackground(store, signal);
}

/** An add box may have gone while no tab was open. Only the server and a whole replica can tell. */
function checkOldDrafts(store: AppStore, signal: AbortSignal): void {
  const canTell = ({ connection, replica }: State) => !connection.trouble && !replica.isPartial;
  const check = (isReady: boolean) => isReady && void store.dispatch(setOldDraftsAside());
  check(canTell(store.getState()));
  watch(store, canTell, check, signal);
}

function warnOfUnstoredChanges(store: AppStore, signal: AbortSignal): void {
  const warn = (event: Event) => {
    const state = store.getState();
    if (selectOnlyInMemory(state) > 0 || state.storage.isFull) event.preventDefault();
  };
  addEventListener('beforeunload', warn, { signal });
}

function installServiceWorker(): void {
  if (process.env.NODE_ENV !== 'production') return;
  // Only a secure context has service workers, and a private window may refuse one.
  const container = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  container?.register(basePath() + SERVICE_WORKER_PATH).catch(() => undefined);
}
