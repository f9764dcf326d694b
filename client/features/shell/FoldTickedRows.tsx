import { useEffect } from 'react';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { foldingEnded, foldingStarted } from '../../store/screen/justTicked';
import { afterPress } from '../navigation/presses';

/** This is longer than any double click. Each further tick starts it again, so rows go together. */
const STAY_MS = 700;
/** The style sheet's animation takes as long. */
const FOLD_MS = 150;

/** Times how long ticked rows stay. It renders nothing. */
export function FoldTickedRows(): null {
  const dispatch = useAppDispatch();
  const ticked = useAppSelector((state) => state.justTicked);
  useEffect(() => {
    if (ticked.tids.length === 0) return undefined;
    let isCurrent = true;
    const [next, wait] = ticked.isFolding ? [foldingEnded(), FOLD_MS] : [foldingStarted(), STAY_MS];
    // A click on the next checkbox comes first, and so keeps the rows where they are.
    const timer = setTimeout(
      () => afterPress(() => setTimeout(() => isCurrent && dispatch(next))),
      wait,
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [dispatch, ticked]);
  return null;
}
