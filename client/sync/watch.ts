import type { State } from '../store/reducer';
import type { AppStore } from '../store/store';

/** Calls `react` after each change to one part of the state, until `signal` aborts. */
export function watch<Part>(
  store: AppStore,
  selectPart: (state: State) => Part,
  react: (now: Part, before: Part) => void,
  signal: AbortSignal,
): void {
  if (signal.aborted) return;
  let current = selectPart(store.getState());
  const unsubscribe = store.subscribe(() => {
    const before = current;
    current = selectPart(store.getState());
    if (current !== before) react(current, before);
  });
  signal.addEventListener('abort', unsubscribe);
}

/** Waits for the delay, then for an idle moment, except in Safari, which has no idle callbacks. */
export function whenIdle(work: () => void, afterMs: number): void {
  setTimeout(() => {
    if (typeof requestIdleCallback === 'function') requestIdleCallback(work, { timeout: 1_000 });
    else work();
  }, afterMs);
}
