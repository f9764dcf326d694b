import type { RefusedChange } from '../domain/tray/refusedChange';
import { settleSavedEdits } from '../store/changes/settleSavedEdits';
import { trayFilled, traySettled } from '../store/changes/tray';
import { selectReachableDrafts, setStrandedDraftsAside } from '../store/screen/strandedDrafts';
import { selectData } from '../store/selectors';
import type { AppStore } from '../store/store';
import { storedUnder } from './storedValues';
import { watch } from './watch';

/** Keeps the tray on the device, and the same in all of the user's tabs. */
export function keepTray(store: AppStore, signal: AbortSignal): void {
  const { tray } = store.getState();
  const stored = storedUnder<RefusedChange>(store, 'notice');
  const byId = (changes: RefusedChange[]) =>
    Object.fromEntries(changes.map((change) => [change.id, change]));

  stored.update(byId(tray.changes), {});
  store.dispatch(trayFilled({ changes: Object.values(stored.read()) }));
  watch(
    store,
    (state) => state.tray.changes,
    (now, before) => stored.update(byId(now), byId(before)),
    signal,
  );
  stored.listen((id, change) => {
    store.dispatch(change ? trayFilled({ changes: [change] }) : traySettled([id]));
  }, signal);

  watch(
    store,
    selectReachableDrafts,
    (_, before) => queueMicrotask(() => store.dispatch(setStrandedDraftsAside(before))),
    signal,
  );

  // Replaying the outbox has its cost, and is spared while the tray is empty.
  watch(
    store,
    (state) => state.tray.changes.length > 0 && selectData(state),
    () => queueMicrotask(() => store.dispatch(settleSavedEdits())),
    signal,
  );
}
