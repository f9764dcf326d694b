import { useEffect, useRef, type RefObject } from 'react';
import { TITLE_LINK } from '../views/rowElements';

/** A row takes the focus back when its pane or editor closes, unless the user has moved it. */
export function useFocusWhenLeft(
  list: RefObject<HTMLElement | null>,
  activeTid: string | undefined,
): void {
  const earlier = useRef(activeTid);
  useEffect(() => {
    const left = earlier.current;
    earlier.current = activeTid;
    if (!left || left === activeTid || document.activeElement !== document.body) return;
    list.current
      ?.querySelector<HTMLElement>(`[data-task="${CSS.escape(left)}"] ${TITLE_LINK}`)
      ?.focus();
  }, [list, activeTid]);
}
