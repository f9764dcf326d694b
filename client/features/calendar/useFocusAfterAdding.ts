import { useRef, type RefObject } from 'react';
import { useAppSelector } from '../../store/hooks';
import { useOnChange } from '../navigation/useOnChange';
import { TITLE_LINK } from '../views/rowElements';
import { useAddress } from '../views/useAddress';

/** When a calendar's add box closes, the focus goes to the new task, or else to the day that it was on. */
export function useFocusAfterAdding(calendar: RefObject<HTMLElement | null>): void {
  const { add } = useAddress().options;
  const newest = useAppSelector((state) => state.justAdded.at(-1));
  const opened = useRef({ add, newest });
  useOnChange([add], () => {
    const earlier = opened.current;
    opened.current = { add, newest };
    if (add || !earlier.add || document.activeElement !== document.body) return;
    const task = `[data-task="${newest ?? ''}"] ${TITLE_LINK}`;
    const day = `a[href$="add=${earlier.add.slice(0, 10)}"]`;
    calendar.current
      ?.querySelector<HTMLElement>(newest === earlier.newest ? day : task)
      ?.focus({ preventScroll: true });
  });
}
