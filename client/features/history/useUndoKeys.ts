import { useEffect } from 'react';
import { reverseLast } from '../../store/commands';
import type { Direction } from '../../store/events';
import { useAppDispatch } from '../../store/hooks';

/** In a field with unsaved typing, the keys keep their usual meaning. */
export function useUndoKeys(): void {
  const dispatch = useAppDispatch();
  useEffect(() => {
    const mounted = new AbortController();
    const options = { signal: mounted.signal };
    const typedIn = new Set<EventTarget | null>();

    const onKey = (event: KeyboardEvent) => {
      const direction = directionOf(event);
      if (!direction || typedIn.has(event.target)) return;
      event.preventDefault();
      dispatch(reverseLast(direction));
    };
    addEventListener('beforeinput', ({ target }) => typedIn.add(target), options);
    addEventListener('submit', () => typedIn.clear(), options);
    addEventListener('keydown', onKey, options);
    return () => mounted.abort();
  }, [dispatch]);
}

function directionOf({
  key,
  code,
  ctrlKey,
  metaKey,
  shiftKey,
  altKey,
}: KeyboardEvent): Direction | null {
  if (!(ctrlKey || metaKey) || altKey) return null;
  // On a layout without Latin letters, the key's place counts.
  const letter = /^[ -~]$/.test(key) ? key.toLowerCase() : code.replace('Key', '').toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' && ctrlKey ? 'redo' : null;
}
