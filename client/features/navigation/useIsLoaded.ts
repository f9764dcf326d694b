import { useEffect, useState } from 'react';
import { useIsHydrated } from './useIsHydrated';

interface Part {
  load: () => Promise<unknown>;
  isLoaded: () => boolean;
}

/** Loads a part after the first render. Returns false during hydration, as it did on the server. */
export function useIsLoaded(part: Part): boolean {
  const [, setLoaded] = useState<Part[]>([]);
  const isLoaded = part.isLoaded();
  useEffect(() => {
    if (isLoaded) return undefined;
    const mounted = new AbortController();
    const load = () =>
      void part.load().then(
        () => setLoaded([part]),
        () => addEventListener('online', load, { once: true, signal: mounted.signal }),
      );
    // Asking for code takes a while, and must not hold up hydration or the rules.
    const timer = setTimeout(load);
    return () => {
      clearTimeout(timer);
      mounted.abort();
    };
  }, [part, isLoaded]);
  return useIsHydrated() && isLoaded;
}
