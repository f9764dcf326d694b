import { useEffect } from 'react';
import { reverseLast } from '../../store/changes/commands';
import type { Direction } from '../../store/events';
import { useAppDispatch } from '../../store/hooks';
import { letterOf } from '../keyboard/letterOf';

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

function directionOf(event: KeyboardEvent): Direction | null {
  const { ctrlKey, metaKey, shiftKey, altKey } = event;
  if (!(ctrlKey || metaKey) || altKey) return null;
  const letter = letterOf(event);
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' && ctrlKey ? 'redo' : null;
}
