import { OUTBOX_SYNC_TAG } from '../domain/paths';
import type { State } from '../store/reducer';
import type { AppStore } from '../store/store';
import { watch } from './watch';

/** Only some browsers have Background Sync, and only a secure context has either of these APIs. */
interface Abilities {
  storage?: StorageManager;
  serviceWorker?: { ready: Promise<{ sync?: { register(tag: string): Promise<void> } }> };
}

/** Asks the browser to keep the changes that wait, and to send them even if no tab is open. */
export function requestBackgroundSync(store: AppStore, signal: AbortSignal): void {
  const { storage, serviceWorker } = navigator as Abilities;
  const hasWaiting = ({ outbox }: State) => outbox.some(({ accepted }) => !accepted);
  const isHeldUp = (state: State) => state.connection.trouble !== null && hasWaiting(state);

  function register() {
    if (!hasWaiting(store.getState())) return;
    serviceWorker?.ready.then(({ sync }) => sync?.register(OUTBOX_SYNC_TAG)).catch(() => undefined);
  }

  // Firefox asks the user about persistence, so the request waits until there is something to lose.
  function requestIfHeldUp() {
    if (!isHeldUp(store.getState())) return;
    storage?.persist().catch(() => undefined);
    register();
  }

  requestIfHeldUp();
  watch(store, isHeldUp, requestIfHeldUp, signal);
  // A browser gives up after a few tries, so a tab registers the sync again when it is hidden.
  document.addEventListener('visibilitychange', () => document.hidden && register(), { signal });
}
