import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useState, type RefObject } from 'react';
import { writeData } from '../../dom/dataAttributes';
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

/**
 * Reports which items of a list are near the screen, and pads the list in place of the others. It
 * renders nothing.
 */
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
  // Indexes are set here because, as props, they would render each row again when one above leaves.
  useLayoutEffect(() => {
    const elements = [...(listRef.current?.children ?? [])] as HTMLLIElement[];
    for (const [offset, element] of elements.entries())
      writeData(element, 'data-index', rendered.start + offset);
    for (const element of [null, ...elements]) virtualizer.measureElement(element);
  }, [listRef, items, rendered, virtualizer]);
  useLayoutEffect(() => {
    if (!listRef.current) return;
    // Padding is set here, as the Content-Security-Policy forbids style attributes in server HTML.
    listRef.current.style.padding = `${above}px 0 ${below}px`;
    setTop(Math.round(listRef.current.getBoundingClientRect().top + scrollY));
  }, [listRef, above, below, items]);
  useLayoutEffect(() => {
    const element = listRef.current;
    return () => void element?.style.removeProperty('padding');
  }, [listRef]);
  return null;
}
