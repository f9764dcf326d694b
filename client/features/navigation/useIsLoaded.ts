import { useEffect, useState } from 'react';
import { useIsHydrated } from './useIsHydrated';

interface Part {
  load: () => Promise<unknown>;
  isLoaded: () => boolean;
}

/** Loads a part after the first render. Returns false during hydration, as it did on the server. */
export function useIsLoaded(part: Part): boolean {
  const [, setLoaded] = useState<Part[]>([]);
  useEffect(() => {
    const mounted = new AbortController();
    const load = () =>
      void part.load().then(
        () => setLoaded([part]),
        () => addEventListener('online', load, { once: true, signal: mounted.signal }),
      );
    load();
    return () => mounted.abort();
  }, [part]);
  return useIsHydrated() && part.isLoaded();
}
