import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { useIsHydrated } from '../shell/useIsHydrated';
import type { ListItem } from './listItems';
import type { Look } from './TaskRow';

/** A shorter list is rendered whole, so that the browser can search it and print it. */
const LONGEST_WHOLE_LIST = 150;
const USUAL_HEIGHTS = { row: 37, card: 60, subtask: 37 };

interface Visible {
  list: RefObject<HTMLUListElement | null>;
  visible: [item: ListItem, index: number][];
  /** Each rendered item takes this as its ref, and its index as `data-index`. */
  measure: ((element: HTMLLIElement | null) => void) | undefined;
}

/** Of a long list, only the items near the screen are rendered. Padding stands in for the others. */
export function useVisibleItems(items: ListItem[], look: Look): Visible {
  const list = useRef<HTMLUListElement>(null);
  const [top, setTop] = useState(0);
  // The pane does not scroll with the window.
  const enabled = useIsHydrated() && items.length > LONGEST_WHOLE_LIST && look !== 'subtask';
  const virtualizer = useWindowVirtualizer<HTMLLIElement>({
    enabled,
    count: enabled ? items.length : 0,
    estimateSize: () => USUAL_HEIGHTS[look],
    getItemKey: useCallback((index: number) => items[index]?.key ?? index, [items]),
    initialRect: enabled ? { width: innerWidth, height: innerHeight } : undefined,
    scrollMargin: top,
    overscan: 15,
    useFlushSync: false,
  });

  const shown = virtualizer.getVirtualItems();
  const above = (shown[0]?.start ?? top) - top;
  const below = virtualizer.getTotalSize() - ((shown.at(-1)?.end ?? top) - top);
  useLayoutEffect(() => {
    if (!list.current || (!enabled && !list.current.style.padding)) return;
    // Set here, because the Content-Security-Policy forbids a style attribute in the server's HTML.
    list.current.style.padding = enabled ? `${above}px 0 ${below}px` : '';
    setTop(Math.round(list.current.getBoundingClientRect().top + scrollY));
  }, [enabled, above, below, items]);

  return {
    list,
    visible: enabled
      ? shown.flatMap(({ index }): Visible['visible'] =>
          items[index] ? [[items[index], index]] : [],
        )
      : items.map((item, index) => [item, index]),
    measure: enabled ? virtualizer.measureElement : undefined,
  };
}
