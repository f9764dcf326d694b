import { useEffect } from 'react';
import { useStore } from 'react-redux';
import { useLocation, useNavigate, useParams } from 'react-router';
import { pageLeft } from '../../store/events';
import type { State } from '../../store/reducer';
import type { AppStore } from '../../store/store';
import { listenForDrags } from '../drag/listenForDrags';
import { listenForSwipes } from '../drag/listenForSwipes';
import { listenForKeys } from '../keyboard/listenForKeys';
import { listenForSelection } from '../keyboard/listenForSelection';
import { listenForPresses } from '../navigation/presses';
import { useOnChange } from '../navigation/useOnChange';
import { listenForPickers } from '../pickers/listenForPickers';
import { baseOf } from '../views/useAddress';
import { listenForBack } from './listenForBack';
import { listenForDoubleClicks } from './listenForDoubleClicks';

/** Handles keys, drags, swipes, selection and pickers, each with one listener for the whole page. */
export function useGestures(): void {
  const store = useStore<State>() as AppStore;
  const navigate = useNavigate();
  useEffect(() => {
    const mounted = new AbortController();
    listenForPresses(mounted.signal);
    const go = (path: string, isInPlace = false) =>
      void navigate(path, { replace: isInPlace, preventScrollReset: isInPlace });
    listenForKeys({ store, go }, mounted.signal);
    listenForBack(store, mounted.signal);
    listenForDoubleClicks(mounted.signal);
    listenForDrags(store, mounted.signal);
    listenForSwipes(store, mounted.signal);
    listenForSelection(store, mounted.signal);
    listenForPickers(store, mounted.signal);
    return () => mounted.abort();
  }, [store, navigate]);

  const base = baseOf(useLocation().pathname, useParams().tid);
  useOnChange([base], () => store.dispatch(pageLeft()));
}
