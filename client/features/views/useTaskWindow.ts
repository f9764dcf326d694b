import { useCallback, useDeferredValue, useEffect, useMemo, useState } from 'react';
import { shallowEqual } from 'react-redux';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { covers, type TaskQuery } from '../../domain/lists/taskQuery';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { matchCacheFor } from '../../store/lists/matchCache';
import { windowContents, type TaskWindow, type WindowContents } from '../../store/lists/taskWindow';
import { loadWindow } from '../../store/replica/loading';
import { queryKey, type ProjectCopy } from '../../store/replica/projectCopy';
import { selectCopies } from '../../store/selectors';
import { selectIsOffline } from '../../store/session/connection';
import { useIsHydrated } from '../navigation/useIsHydrated';

/** With more tasks held than this, a changed row shows first, and the list around it follows. */
const MOST_TASKS_AT_ONCE = 2_000;

interface LiveWindow extends WindowContents {
  /** The rows come from these copies, which may lag behind the store. */
  copies: ProjectCopy[];
  grow: () => void;
}

/** Returns the rows of a window, and keeps it filled as it grows or as its rows leave. */
export function useTaskWindow(
  { query: given, after, size: firstSize }: TaskWindow,
  { isOpenEnded = true } = {},
): LiveWindow {
  const key = queryKey(given);
  const query = useMemo(() => JSON.parse(key) as TaskQuery, [key]);
  // A condition such as `overdue` changes each minute, and the list must not shrink then.
  const list = queryKey({ ...given, where: undefined }) + after;
  const [grown, setGrown] = useState({ list, size: firstSize });
  const size = grown.list === list ? grown.size : firstSize;

  const latest = useAppSelector(
    (state) => Object.values(selectCopies(state)).filter(({ project }) => covers(query, project)),
    shallowEqual,
  );
  const isLarge = latest.reduce((sum, { tasks }) => sum + tasks.length, 0) > MOST_TASKS_AT_ONCE;
  const lagging = useDeferredValue(isLarge ? latest : null);
  const copies = (isLarge && lagging) || latest;
  const showsAllHeld = useIsHydrated() && isOpenEnded;
  const match = useMemo(() => matchCacheFor(query, after), [query, after]);
  const contents = useMemo(
    () => windowContents(copies, { query, after, size }, showsAllHeld, match),
    [copies, query, after, size, showsAllHeld, match],
  );

  const dispatch = useAppDispatch();
  const isOnline = !useAppSelector(selectIsOffline);
  const { missing, rows } = contents;
  useEffect(() => {
    if (missing && isOnline) void dispatch(loadWindow({ query, after, size }));
  }, [dispatch, query, after, size, missing, isOnline]);

  const grow = useCallback(
    () => setGrown({ list, size: rows.length + PAGE_ROWS }),
    [list, rows.length],
  );
  return { ...contents, copies, grow };
}
