import { useCallback, useEffect, useMemo, useState } from 'react';
import { shallowEqual } from 'react-redux';
import { PAGE_ROWS, type Show } from '../../domain/lists';
import type { Position } from '../../domain/order';
import { selectIsOffline } from '../../store/connection';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { loadWindow } from '../../store/loading';
import { selectMissingRows, type TaskWindow } from '../../store/taskWindow';

/** A window that starts as one page, and is kept filled as it grows or as its rows leave. */
export function useGrowingWindow(
  pid: string,
  show: Show,
  after: Position,
): { window: TaskWindow; grow: () => void } {
  const dispatch = useAppDispatch();
  const [size, setSize] = useState(PAGE_ROWS);
  const window = useMemo(() => ({ pid, show, after, size }), [pid, show, after, size]);
  const missing = useAppSelector((state) => selectMissingRows(state, window), shallowEqual);
  const isOnline = !useAppSelector(selectIsOffline);

  useEffect(() => {
    if (missing && isOnline) void dispatch(loadWindow(window));
  }, [dispatch, window, missing, isOnline]);

  return { window, grow: useCallback(() => setSize((rows) => rows + PAGE_ROWS), []) };
}
