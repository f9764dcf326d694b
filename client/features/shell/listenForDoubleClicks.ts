import { ROW, SELECTED_ROW, selectorFor } from '../../dom/dataAttributes';
import { isTouchScreen } from '../../ui/picker/anchor';
import { tidOf, TITLE_LINK } from '../views/rowElements';

const LONGEST_WAIT_MS = 1_000;

/**
 * A double click on a task puts the caret into its title in the pane. People who double-click go on
 * to type, and their letters must not run as shortcuts.
 */
export function listenForDoubleClicks(signal: AbortSignal): void {
  function onDoubleClick({ target }: MouseEvent) {
    const tid = tidOf(
      (target as Element).closest(TITLE_LINK)?.closest(`${ROW}:not(${SELECTED_ROW})`),
    );
    if (!tid) return;
    const until = performance.now() + LONGEST_WAIT_MS;
    (function focusTitle() {
      const title = document.querySelector<HTMLTextAreaElement>(
        `${selectorFor('data-pane', tid)} textarea[name="text.descr"]`,
      );
      title?.focus();
      title?.setSelectionRange(title.value.length, title.value.length);
      if (!title && performance.now() < until) requestAnimationFrame(focusTitle);
    })();
  }
  // On a touch screen the caret would raise the keyboard.
  if (!isTouchScreen()) addEventListener('dblclick', onDoubleClick, { signal });
}
