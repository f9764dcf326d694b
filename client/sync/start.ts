import type { RemoteApi } from '../store/api';
import type { AppStore } from '../store/store';
import { SyncLoop } from './syncLoop';

/** Keeps a tab's store in step with the server, until `signal` aborts. */
export function startSync(store: AppStore, api: RemoteApi, signal: AbortSignal): void {
  const loop = new SyncLoop(store, api, signal);
  addEventListener('online', () => loop.catchUp(), { signal });
}
