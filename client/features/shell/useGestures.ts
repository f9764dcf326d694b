import { useEffect } from 'react';
import { useStore } from 'react-redux';
import { useNavigate } from 'react-router';
import { pageLeft } from '../../store/events';
import type { State } from '../../store/reducer';
import { selectionCleared } from '../../store/screen/selection';
import type { AppStore } from '../../store/store';
import { listenForDrags } from '../drag/listenForDrags';
import { listenForSwipes } from '../drag/listenForSwipes';
import { listenForKeys } from '../keyboard/listenForKeys';
import { listenForSelection } from '../keyboard/listenForSelection';
import { listenForPresses } from '../navigation/presses';
import { useOnChange } from '../navigation/useOnChange';
import { listenForPickers } from '../pickers/listenForPickers';
import { filtersIn } from '../views/address';
import { useAddress } from '../views/useAddress';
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

  const { base, options } = useAddress();
  useOnChange([base], () => store.dispatch(pageLeft()));
  // Labels and saved filters share a base. The next action must not reach tasks that are hidden now.
  useOnChange([options.show, ...filtersIn(options)], () => store.dispatch(selectionCleared()));
}
