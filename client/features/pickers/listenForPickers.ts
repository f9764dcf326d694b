import { PANE, readData, ROW, selectorFor } from '../../dom/dataAttributes';
import { overlayOpened, type Overlay } from '../../store/screen/overlay';
import { selectTargetsOf } from '../../store/screen/targets';
import { selectCanEditTask } from '../../store/selectors';
import type { AppStore } from '../../store/store';
import { anchorOf, isTouchScreen, type Anchor } from '../../ui/picker/anchor';
import { tidOf, TITLE_LINK } from '../views/rowElements';

/**
 * An element with `data-picks` opens that picker for the task of its row or pane, and a right click
 * on a row opens the menu. On a selected row, both act on the whole selection.
 */
export function listenForPickers(store: AppStore, signal: AbortSignal): void {
  function open(kind: Overlay['kind'], row: HTMLElement, at: Anchor | undefined): boolean {
    const state = store.getState();
    const tid = tidOf(row) ?? '';
    if (!selectCanEditTask(state, tid)) return false;
    // The focus returns to this row when the picker closes.
    if (!row.contains(document.activeElement))
      row.querySelector<HTMLElement>(TITLE_LINK)?.focus({ preventScroll: true });
    store.dispatch(overlayOpened({ kind, tids: selectTargetsOf(state, tid), at }));
    return true;
  }

  function onClick(event: MouseEvent) {
    if (!(event.target instanceof Element) || event.defaultPrevented) return;
    const opener =
      event.target.closest<HTMLElement>(`button${selectorFor('data-picks')}`) ??
      event.target.closest<HTMLElement>(`${ROW} ${selectorFor('data-picks')}`);
    const row = event.target.closest<HTMLElement>(ROW);
    const kind = readData(opener, 'data-picks');
    const at = anchorOf(opener);
    if (!row) {
      const tid = readData(opener?.closest(PANE), 'data-pane');
      if (kind && tid) store.dispatch(overlayOpened({ kind, tids: [tid], at }));
      return;
    }
    // A fact is too small for a finger, which opens the task instead.
    const isAimed =
      opener?.matches('button') ||
      !(isTouchScreen() || event.ctrlKey || event.metaKey || event.shiftKey);
    if (kind && isAimed && open(kind, row, at)) return;
    if (!event.target.closest('a, button, input'))
      row.querySelector(TITLE_LINK)?.dispatchEvent(new MouseEvent('click', event));
  }

  function onContextMenu(event: MouseEvent) {
    if (!(event.target instanceof Element) || event.target.closest('input, a[target]')) return;
    const row = event.target.closest<HTMLElement>(ROW);
    // A long press selects, and Shift with a right click asks for the browser's own menu.
    const isLongPress = event instanceof PointerEvent && event.pointerType === 'touch';
    if (!row || isLongPress || (event.shiftKey && event.button === 2)) return;
    if (open('menu', row, { x: event.clientX, y: event.clientY, width: 0, height: 0 }))
      event.preventDefault();
  }

  addEventListener('click', onClick, { signal });
  addEventListener('contextmenu', onContextMenu, { signal });
}
