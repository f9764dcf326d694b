import { storageChecked } from '../store/session/deviceStorage';
import type { AppStore } from '../store/store';
import { ignoreErrors } from './ignoreErrors';

export interface StoredValues<Value> {
  read(): Record<string, Value>;
  update(now: Record<string, Value>, before: Record<string, Value>): void;
  /** Calls `react` when another tab stores or removes a value. */
  listen(react: (key: string, now?: Value, before?: Value) => void, signal: AbortSignal): void;
}

/** The items that are yet to be written. Those that the browser refuses are tried again at each change. */
const unwritten = new Map<string, string>();

/**
 * Keeps values in `localStorage`, which is written before a tab can close. Each is an item of its
 * own, so that tabs do not overwrite each other.
 */
export function storedUnder<Value>(store: AppStore, folder: string): StoredValues<Value> {
  const prefix = `lockstep/${store.getState().session.uid}/${folder}/`;
  const parse = (text: string | null) => ignoreErrors(() => JSON.parse(text ?? '') as Value);
  /** A change that came from another tab is stored already, and may be outdated by now. */
  let isHearing = false;
  return {
    read() {
      const keys = ignoreErrors(() => Object.keys(localStorage))?.filter((key) =>
        key.startsWith(prefix),
      );
      const entries = (keys ?? []).flatMap((key): [string, Value][] => {
        const value = parse(localStorage.getItem(key));
        return value ? [[key.slice(prefix.length), value]] : [];
      });
      return Object.fromEntries(entries);
    },

    update(now, before) {
      for (const key of Object.keys({ ...before, ...now })) {
        if (now[key] === before[key]) continue;
        const item = prefix + key;
        const wasUnwritten = unwritten.delete(item);
        if (isHearing) continue;
        ignoreErrors(() => {
          if (key in now) unwritten.set(item, JSON.stringify(now[key]));
          // If the stored value differs from one that was written, another tab has written it since.
          else if (wasUnwritten || localStorage.getItem(item) === JSON.stringify(before[key]))
            localStorage.removeItem(item);
        });
      }
      writeItems(store);
    },

    listen(react, signal) {
      const hear = ({ key, newValue, oldValue }: StorageEvent) => {
        if (!key?.startsWith(prefix)) return;
        isHearing = true;
        react(key.slice(prefix.length), parse(newValue), parse(oldValue));
        isHearing = false;
      };
      addEventListener('storage', hear, { signal });
    },
  };
}

function writeItems(store: AppStore): void {
  for (const [item, text] of unwritten) {
    ignoreErrors(() => {
      localStorage.setItem(item, text);
      unwritten.delete(item);
    });
  }
  const isFull = unwritten.size > 0;
  if (isFull !== !!store.getState().storage.isFull) store.dispatch(storageChecked({ isFull }));
}
