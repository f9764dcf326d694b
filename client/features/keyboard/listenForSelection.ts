import { ROW } from '../../dom/dataAttributes';
import { selectionExtended, selectionToggled } from '../../store/screen/selection';
import { selectCanEditTask } from '../../store/selectors';
import type { AppStore } from '../../store/store';
import { rowsAround, tidOf, TITLE_LINK } from '../views/rowElements';

/**
 * A click with Ctrl or Cmd selects a task, and one with Shift a range. Once a task is selected, a
 * plain click selects too.
 */
export function listenForSelection(store: AppStore, signal: AbortSignal): void {
  function onClick(event: MouseEvent) {
    const row =
      event.target instanceof Element
        ? event.target.closest(TITLE_LINK)?.closest<HTMLElement>(ROW)
        : null;
    const tid = tidOf(row);
    const { selection } = store.getState();
    const isMore = selection.length > 0 && event.detail > 0;
    if (
      !row ||
      !tid ||
      event.defaultPrevented ||
      !(event.ctrlKey || event.metaKey || event.shiftKey || isMore)
    )
      return;
    if (!selectCanEditTask(store.getState(), tid)) return;
    event.preventDefault();

    const tids = rowsAround(row).flatMap((each) => tidOf(each) ?? []);
    const ends = [tids.indexOf(selection.at(-1) ?? ''), tids.indexOf(tid)].sort((a, b) => a - b);
    const [from = -1, to = -1] = ends;
    store.dispatch(
      event.shiftKey && from >= 0
        ? selectionExtended(tids.slice(from, to + 1))
        : selectionToggled(tid),
    );
  }
  // On the document, this runs after the handler that swallows a drag's click, and before React's.
  document.addEventListener('click', onClick, { signal, capture: true });
}
