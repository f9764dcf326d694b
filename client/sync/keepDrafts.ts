import { refusalsRestored, type RefusalNotice } from '../store/changes/refusals';
import { draftsRestored, type Drafts } from '../store/screen/drafts';
import type { AppStore } from '../store/store';
import { attempt } from './attempt';
import { watch } from './watch';

/** Keeps drafts and refused changes in `localStorage`, which is written before a tab can close. */
export function keepDrafts(store: AppStore, signal: AbortSignal): void {
  const { session } = store.getState();
  const drafts = storedUnder<Drafts[string]>(`lockstep/${session.uid}/draft/`);
  const notices = storedUnder<RefusalNotice>(`lockstep/${session.uid}/notice/`);
  const worthKeeping = (list: RefusalNotice[]) =>
    Object.fromEntries(
      list
        .filter(({ texts, isLate }) => isLate ?? texts.length > 0)
        .map((notice) => [notice.id, notice]),
    );

  drafts.update(store.getState().drafts, {});
  store.dispatch(draftsRestored(drafts.read()));
  store.dispatch(refusalsRestored(Object.values(notices.read())));
  watch(store, (state) => state.drafts, drafts.update, signal);
  watch(
    store,
    (state) => state.refusals,
    (now, before) => notices.update(worthKeeping(now), worthKeeping(before)),
    signal,
  );
}

export function forgetDrafts(uid: string): void {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  for (const key of keys) if (key.startsWith(`lockstep/${uid}/`)) localStorage.removeItem(key);
}

/**
 * Stores each value as its own item, so that tabs do not overwrite each other. Without storage it
 * does nothing.
 */
function storedUnder<Value>(prefix: string) {
  type Values = Record<string, Value>;
  return {
    read: (): Values => {
      const keys = attempt(() => Object.keys(localStorage))?.filter((key) =>
        key.startsWith(prefix),
      );
      const entries = (keys ?? []).flatMap((key): [string, Value][] => {
        const value = attempt(() => JSON.parse(localStorage.getItem(key) ?? '') as Value);
        return value ? [[key.slice(prefix.length), value]] : [];
      });
      return Object.fromEntries(entries);
    },

    update: (now: Values, before: Values): void => {
      for (const key of Object.keys({ ...before, ...now })) {
        if (now[key] === before[key]) continue;
        attempt(() => {
          if (key in now) localStorage.setItem(prefix + key, JSON.stringify(now[key]));
          // If the stored value differs, another tab has typed in the same field since.
          else if (localStorage.getItem(prefix + key) === JSON.stringify(before[key]))
            localStorage.removeItem(prefix + key);
        });
      }
    },
  };
}
