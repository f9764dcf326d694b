import { useEffect, useRef, type RefObject } from 'react';
import { useLocation } from 'react-router';

/** If a navigation removes or hides the focused element, focus moves to the one with this ref. */
export function useFocusAfterNavigation(): RefObject<HTMLElement | null> {
  const target = useRef<HTMLElement>(null);
  const { key } = useLocation();
  const firstKey = useRef(key);

  useEffect(() => {
    if (key === firstKey.current) return;
    const focused = document.activeElement;
    const isLost = focused === document.body || focused?.getClientRects().length === 0;
    if (isLost) target.current?.focus({ preventScroll: true });
  }, [key]);
  return target;
}
