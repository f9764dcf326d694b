import { useCallback, useEffect, useMemo, useState } from 'react';
import { shallowEqual } from 'react-redux';
import { PAGE_ROWS } from '../../domain/lists';
import { covers, type TaskQuery } from '../../domain/taskQuery';
import { selectIsOffline } from '../../store/connection';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { loadWindow } from '../../store/loading';
import { queryKey } from '../../store/projectCopy';
import { windowContents, type TaskWindow, type WindowContents } from '../../store/taskWindow';
import { selectCopies } from '../../store/view';

import { useIsHydrated } from '../shell/useIsHydrated';

/** The rows of a window, kept filled as it grows or as its rows leave. */
export function useTaskWindow(
  { query: given, after, size: firstSize }: TaskWindow,
  { isOpenEnded = true } = {},
): WindowContents & { grow: () => void } {
  const key = queryKey(given);
  const query = useMemo(() => JSON.parse(key) as TaskQuery, [key]);
  const [grown, setGrown] = useState({ query, after, size: firstSize });
  const size = grown.query === query && grown.after === after ? grown.size : firstSize;

  const copies = useAppSelector(
    (state) => Object.values(selectCopies(state)).filter(({ project }) => covers(query, project)),
    shallowEqual,
  );
  const showsAllHeld = useIsHydrated() && isOpenEnded;
  const contents = useMemo(
    () => windowContents(copies, { query, after, size }, showsAllHeld),
    [copies, query, after, size, showsAllHeld],
  );

  const dispatch = useAppDispatch();
  const isOnline = !useAppSelector(selectIsOffline);
  const { missing, rows } = contents;
  useEffect(() => {
    if (missing && isOnline) void dispatch(loadWindow({ query, after, size }));
  }, [dispatch, query, after, size, missing, isOnline]);

  const grow = useCallback(
    () => setGrown({ query, after, size: rows.length + PAGE_ROWS }),
    [query, after, rows.length],
  );
  return { ...contents, grow };
}
