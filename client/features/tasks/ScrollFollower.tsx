import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useState, type RefObject } from 'react';
import type { ListItem } from './listItems';

export interface Stretch {
  start: number;
  end: number;
}

interface Props {
  listRef: RefObject<HTMLElement | null>;
  items: ListItem[];
  usualHeight: number;
  rendered: Stretch;
  onMove: (stretch: Stretch) => void;
}

/** Renders nothing. It says which items of a list are near the screen, and pads the list for the others. */
export function ScrollFollower({ listRef, items, usualHeight, rendered, onMove }: Props): null {
  const [top, setTop] = useState(0);
  const virtualizer = useWindowVirtualizer<HTMLLIElement>({
    count: items.length,
    estimateSize: () => usualHeight,
    getItemKey: useCallback((index: number) => items[index]?.key ?? index, [items]),
    initialRect: { width: innerWidth, height: innerHeight },
    scrollMargin: top,
    overscan: 10,
    useFlushSync: false,
  });

  const shown = virtualizer.getVirtualItems();
  const [first, last] = [shown[0], shown.at(-1)];
  const [start, end] = [first?.index ?? 0, (last?.index ?? 0) + 1];
  const above = (first?.start ?? top) - top;
  const below = virtualizer.getTotalSize() - ((last?.end ?? top) - top);

  useLayoutEffect(() => onMove({ start, end }), [onMove, start, end]);
  // As a prop, its index would make each row render again whenever one above it leaves.
  useLayoutEffect(() => {
    const elements = [...(listRef.current?.children ?? [])] as HTMLLIElement[];
    for (const [offset, element] of elements.entries())
      element.dataset.index = String(rendered.start + offset);
    for (const element of [null, ...elements]) virtualizer.measureElement(element);
  }, [listRef, items, rendered, virtualizer]);
  useLayoutEffect(() => {
    if (!listRef.current) return;
    // Set here, because the Content-Security-Policy forbids a style attribute in the server's HTML.
    listRef.current.style.padding = `${above}px 0 ${below}px`;
    setTop(Math.round(listRef.current.getBoundingClientRect().top + scrollY));
  }, [listRef, above, below, items]);
  useLayoutEffect(() => {
    const element = listRef.current;
    return () => void element?.style.removeProperty('padding');
  }, [listRef]);
  return null;
}
