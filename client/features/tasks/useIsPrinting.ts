import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

export function useIsPrinting(): boolean {
  const [isPrinting, setIsPrinting] = useState(false);
  useEffect(() => {
    const mounted = new AbortController();
    const options = { signal: mounted.signal };
    // The browser lays out the pages as soon as the event has been handled.
    const set = (value: boolean) => flushSync(() => setIsPrinting(value));
    addEventListener('beforeprint', () => set(true), options);
    addEventListener('afterprint', () => set(false), options);
    matchMedia('print').addEventListener('change', ({ matches }) => set(matches), options);
    return () => mounted.abort();
  }, []);
  return isPrinting;
}
