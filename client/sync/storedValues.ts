import { attempt } from './attempt';

export interface StoredValues<Value> {
  read(): Record<string, Value>;
  update(now: Record<string, Value>, before: Record<string, Value>): void;
  /** Calls `react` when another tab stores or removes a value. */
  listen(react: (key: string, now?: Value, before?: Value) => void, signal: AbortSignal): void;
}

/**
 * Keeps values in `localStorage`, which is written before a tab can close. Each is an item of its
 * own, so that tabs do not overwrite each other. Without storage it does nothing.
 */
export function storedUnder<Value>(prefix: string): StoredValues<Value> {
  const parse = (text: string | null) => attempt(() => JSON.parse(text ?? '') as Value);
  /** A change that came from another tab is stored already, and may be outdated by now. */
  let isHearing = false;
  return {
    read() {
      const keys = attempt(() => Object.keys(localStorage))?.filter((key) =>
        key.startsWith(prefix),
      );
      const entries = (keys ?? []).flatMap((key): [string, Value][] => {
        const value = parse(localStorage.getItem(key));
        return value ? [[key.slice(prefix.length), value]] : [];
      });
      return Object.fromEntries(entries);
    },

    update(now, before) {
      for (const key of isHearing ? [] : Object.keys({ ...before, ...now })) {
        if (now[key] === before[key]) continue;
        attempt(() => {
          if (key in now) localStorage.setItem(prefix + key, JSON.stringify(now[key]));
          // If the stored value differs, another tab has written it since.
          else if (localStorage.getItem(prefix + key) === JSON.stringify(before[key]))
            localStorage.removeItem(prefix + key);
        });
      }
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
