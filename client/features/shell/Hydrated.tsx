import { useEffect } from 'react';

/** Marks the moment when React has taken over, and runs what must wait for it. */
export function Hydrated({ onHydrated }: { onHydrated: (unmounted: AbortSignal) => void }): null {
  useEffect(() => {
    const mounted = new AbortController();
    onHydrated(mounted.signal);
    document.documentElement.dataset.hydrated = 'true';
    return () => mounted.abort();
  }, [onHydrated]);
  return null;
}
