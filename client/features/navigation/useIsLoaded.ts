import { useEffect, useState } from 'react';

interface Part {
  load: () => Promise<unknown>;
}

/** Loads a part after the first render, which is therefore the same as the server's. */
export function useIsLoaded(part: Part): boolean {
  const [loaded, setLoaded] = useState<Part[]>([]);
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
  return loaded.includes(part);
}
