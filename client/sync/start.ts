import { SERVICE_WORKER_PATH } from '../domain/paths';
import type { RemoteApi } from '../store/api';
import { selectOnlyInMemory } from '../store/session/deviceStorage';
import type { AppStore } from '../store/store';
import { fillInBackground } from './backgroundFill';
import { requestBackgroundSync } from './backgroundSync';
import { basePath } from './basePath';
import { DeviceStore } from './deviceStore';
import { keepOutbox } from './keepOutbox';
import { keepReplica } from './keepReplica';
import { detectZone, keepTime } from './keepTime';
import { keepTray } from './keepTray';
import { forgetReplicas, leaveWhenSignedOut } from './leaving';
import { STORAGE_PATIENCE_MS } from './outboxWriter';
import { shareEvents } from './sharedStream';
import { SyncLoop } from './syncLoop';
import { whenIdle } from './watch';

/** Keeps a tab's store in step with the server and the device, until `running` is aborted. */
export async function startSync(
  store: AppStore,
  api: RemoteApi,
  running: AbortController,
): Promise<void> {
  const { uid } = store.getState().session;
  if (!uid) return forgetReplicas();

  const { signal } = running;
  const stop = () => running.abort();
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

function warnOfUnstoredChanges(store: AppStore, signal: AbortSignal): void {
  const warn = (event: Event) => {
    if (selectOnlyInMemory(store.getState()) > 0) event.preventDefault();
  };
  addEventListener('beforeunload', warn, { signal });
}

function installServiceWorker(): void {
  if (process.env.NODE_ENV !== 'production') return;
  // Only a secure context has service workers, and a private window may refuse one.
  const container = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  container?.register(basePath() + SERVICE_WORKER_PATH).catch(() => undefined);
}
