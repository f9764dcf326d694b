import { draftChanged, draftsDiscarded, draftsRestored, type Drafts } from '../store/screen/drafts';
import type { AppStore } from '../store/store';
import { attempt } from './attempt';
import { storedUnder } from './storedValues';
import { watch } from './watch';

/** Keeps what is typed and not yet saved on the device. */
export function keepDrafts(store: AppStore, signal: AbortSignal): void {
  const stored = storedUnder<Drafts[string]>(`lockstep/${store.getState().session.uid}/draft/`);
  stored.update(store.getState().drafts, {});
  store.dispatch(draftsRestored(stored.read()));
  watch(
    store,
    (state) => state.drafts,
    (now, before) => stored.update(now, before),
    signal,
  );

  // A copy of another tab's draft follows it, or it would bring back a text that was saved long ago.
  stored.listen((key, draft, before) => {
    if (before && store.getState().drafts[key]?.value === before.value)
      store.dispatch(draft ? draftChanged({ key, draft }) : draftsDiscarded([key]));
  }, signal);
}

/** Removes the user's drafts and their tray. */
export function forgetDrafts(uid: string): void {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  for (const key of keys) if (key.startsWith(`lockstep/${uid}/`)) localStorage.removeItem(key);
}
