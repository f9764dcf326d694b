import { useLayoutEffect } from 'react';
import { useStore } from 'react-redux';
import { useLocation, useParams } from 'react-router';
import type { State } from '../../store/reducer';
import type { AppStore } from '../../store/store';
import { baseOf } from '../views/useAddress';
import { keepFocus } from './keepFocus';

export function useKeptFocus(): void {
  const store = useStore<State>() as AppStore;
  const base = baseOf(useLocation().pathname, useParams().tid);
  // This must run as a new page is drawn, before the old one's watcher sees the change.
  useLayoutEffect(() => {
    const shown = new AbortController();
    keepFocus(store, shown.signal);
    return () => shown.abort();
  }, [store, base]);
}
