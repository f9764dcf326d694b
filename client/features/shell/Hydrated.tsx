import { useEffect, type ReactNode } from 'react';
import { writeData } from '../../dom/dataAttributes';

interface Props {
  onHydrated: (unmounted: AbortSignal) => void;
  children: ReactNode;
}

/**
 * Marks the moment when React has taken over, and runs what must wait for it. It wraps the app
 * because a sibling, which the server's tree lacks, would change every `useId`.
 */
export function Hydrated({ onHydrated, children }: Props): ReactNode {
  useEffect(() => {
    const mounted = new AbortController();
    onHydrated(mounted.signal);
    writeData(document.documentElement, 'data-hydrated', 'true');
    return () => mounted.abort();
  }, [onHydrated]);
  return children;
}
