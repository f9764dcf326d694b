import { useDeferredValue, useRef, useState, type ReactNode, type RefObject } from 'react';
import { deferred } from '../navigation/deferred';
import { useIsHydrated } from '../navigation/useIsHydrated';
import { useIsLoaded } from '../navigation/useIsLoaded';
import type { ListItem } from './listItems';
import type { Stretch } from './ScrollFollower';
import type { Look } from './TaskRow';
import { useIsPrinting } from './useIsPrinting';

/** A shorter list is rendered whole, so that the browser can search it. */
const LONGEST_WHOLE_LIST = 150;
const FIRST_SCREEN = 30;
const USUAL_HEIGHTS = { row: 37, card: 60, subtask: 37 };

const ScrollFollower = deferred(async () => (await import('./ScrollFollower')).ScrollFollower);

interface Visible extends Stretch {
  list: RefObject<HTMLUListElement | null>;
  /** The caller must render this after the list. */
  follower: ReactNode;
}

/** Of a long list, only the items near the screen are rendered. */
export function useVisibleItems(items: ListItem[], look: Look): Visible {
  const list = useRef<HTMLUListElement>(null);
  const canFollow = useIsLoaded(ScrollFollower);
  const isPrinting = useIsPrinting();
  // The pane does not scroll with the window.
  const isLong = useIsHydrated() && items.length > LONGEST_WHOLE_LIST && look !== 'subtask';
  // A list that grows long keeps its rows until it has been measured, and so keeps the focus.
  const [stretch, setStretch] = useState<Stretch>({
    start: 0,
    end: isLong && canFollow ? FIRST_SCREEN : LONGEST_WHOLE_LIST,
  });

  // Following a list takes a time that grows with it, so that waits until a change has been drawn.
  const followed = useDeferredValue(items);
  if (!isLong || isPrinting) return { list, start: 0, end: items.length, follower: null };
  const follower = canFollow && (
    <ScrollFollower
      listRef={list}
      items={followed}
      usualHeight={USUAL_HEIGHTS[look]}
      rendered={stretch}
      onMove={setStretch}
    />
  );
  return { list, follower, ...stretch };
}
