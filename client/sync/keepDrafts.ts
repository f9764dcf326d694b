import {
  decisionsBeside,
  draftChanged,
  draftsDiscarded,
  draftsRestored,
  handBack,
  setAside,
  type Drafts,
} from '../store/screen/drafts';
import type { AppStore } from '../store/store';
import { storedUnder } from './storedValues';
import { watch } from './watch';

/** Keeps what is typed and not yet saved on the device. */
export function keepDrafts(store: AppStore, signal: AbortSignal): void {
  const stored = storedUnder<Drafts[string]>(store, 'draft');
  const [typed, earlier] = [store.getState().drafts, stored.read()];
  stored.update(typed, {});
  store.dispatch(draftsRestored(earlier));
  watch(
    store,
    (state) => state.drafts,
    (now, before) => stored.update(now, before),
    signal,
  );

  // Until now the boxes did not show their drafts, so the user may have typed over one.
  for (const [key, { value }] of Object.entries(earlier)) {
    if (typed[key]?.value.includes(value) === false)
      store.dispatch(draftsRestored(handBack(setAside(value))));
  }

  // Nor was the user shown what had been picked for the earlier text.
  const unseen = Object.keys(typed).map(decisionsBeside);
  store.dispatch(draftsDiscarded(unseen.filter((key) => !typed[key])));

  // Tabs share each draft. Otherwise one would type over it, or bring back a text that was saved long ago.
  stored.listen((key, draft, before) => {
    if (store.getState().drafts[key]?.value !== before?.value) return;
    store.dispatch(draft ? draftChanged({ key, draft }) : draftsDiscarded([key]));
  }, signal);
}
