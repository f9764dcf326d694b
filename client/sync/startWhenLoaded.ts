import type { RemoteApi } from '../store/api';
import type { AppStore } from '../store/store';
import { retryDelay } from './backOff';
import { keepDrafts } from './keepDrafts';
import { watch } from './watch';

/**
 * The code of syncing comes in one file with the rules, since no change can be made without them.
 * Typing needs neither, so drafts are kept from the start.
 */
export async function startSyncWhenLoaded(
  store: AppStore,
  api: RemoteApi,
  unmounted: AbortSignal,
): Promise<void> {
  const running = new AbortController();
  unmounted.addEventListener('abort', () => running.abort());
  if (store.getState().session.uid) keepDrafts(store, running.signal);

  for (let failures = 0; ; failures++) {
    const code = await import(/* webpackChunkName: "rules" */ './start').catch(() => undefined);
    if (unmounted.aborted) return;
    if (code) return code.startSync(store, api, running);
    await pauseUntilChange(store, retryDelay(failures));
  }
}

/** A change in the outbox shows that the file has arrived, and must be stored without delay. */
async function pauseUntilChange(store: AppStore, longestMs: number): Promise<void> {
  const ended = new AbortController();
  await new Promise((resolve) => {
    setTimeout(resolve, longestMs);
    watch(store, ({ outbox }) => outbox, resolve, ended.signal);
  });
  ended.abort();
}
