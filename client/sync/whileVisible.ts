/** Calls `start` whenever the tab comes into view, with a signal that aborts when it is hidden. */
export function whileVisible(signal: AbortSignal, start: (visible: AbortSignal) => void): void {
  let current: AbortController | null = null;

  function update() {
    if (document.hidden || signal.aborted) {
      current?.abort();
      current = null;
    } else if (!current) {
      current = new AbortController();
      start(current.signal);
    }
  }

  document.addEventListener('visibilitychange', update, { signal });
  signal.addEventListener('abort', update);
  update();
}
