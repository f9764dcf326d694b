import { selectorFor } from '../../dom/dataAttributes';
import { overlayClosed } from '../../store/screen/overlay';
import type { AppStore } from '../../store/store';

/** Going back fires no blur, so this saves the field that was being typed into. It closes a picker too. */
export function listenForBack(store: AppStore, signal: AbortSignal): void {
  function onBack() {
    document.activeElement
      ?.closest<HTMLFormElement>(`form${selectorFor('data-saves-itself')}`)
      ?.requestSubmit();
    store.dispatch(overlayClosed());
  }
  // This must run before the router's own listener takes the form away.
  addEventListener('popstate', onBack, { signal, capture: true });
}
