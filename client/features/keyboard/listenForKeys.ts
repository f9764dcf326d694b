import { findWith, PANE, readData } from '../../dom/dataAttributes';
import { overlayClosed, typedAhead } from '../../store/screen/overlay';
import { selectionCleared } from '../../store/screen/selection';
import { selectProfile } from '../../store/selectors';
import type { AppStore } from '../../store/store';
import { passFocusOn } from '../focus/keepFocus';
import { currentRow } from '../views/rowElements';
import { letterOf } from './letterOf';
import { SHORTCUTS, type ShortcutContext } from './shortcuts';

const TYPING = 'input, textarea, select';
/** After so long without a key, the user has stopped typing. */
const PAUSE_MS = 2000;

export function listenForKeys(
  { store, go }: Omit<ShortcutContext, 'pressed'>,
  signal: AbortSignal,
): void {
  let prefix = '';

  function onKey(event: KeyboardEvent) {
    const { overlay } = store.getState();
    // A browser that fills in a field sends a keydown without a key.
    if (event.defaultPrevented || event.isComposing || !event.key) return;
    if (document.querySelector('dialog[open]')) return;
    if (overlay) {
      keepForOverlay(store, event);
      return;
    }
    const field =
      event.target instanceof HTMLElement && event.target.matches(TYPING) ? event.target : null;
    const isInPopover = document.querySelector(':popover-open') !== null;
    if (event.key === 'Escape' && !isInPopover) {
      // This runs after React's handlers, which leave Escape alone while there is a selection.
      if (readData(field, 'data-adds') && field === document.activeElement) passFocusOn();
      // The pane takes Escape itself while it has the focus.
      const isInList = !field && (event.target as Element).closest(PANE) === null;
      if (isInList && store.getState().selection.length === 0)
        findWith(document, 'data-closes-pane')?.click();
      store.dispatch(selectionCleared());
    }

    if (isInPopover && !field && /^Arrow(Up|Down)$/.test(event.key)) stepInPopover(event);

    const pressed = prefix + nameOf(event);
    prefix = '';
    if (pressed !== 'Ctrl+k') {
      const isSingle = !/Alt|Arrow/.test(pressed);
      if (
        field ||
        isInPopover ||
        (isSingle && selectProfile(store.getState()).singleKeys === 'off')
      )
        return;
      // Away from a row, the arrows scroll the page and Alt with an arrow goes back.
      if (pressed.includes('Arrow') && !currentRow()?.contains(document.activeElement)) return;
    }
    if (pressed === 'g') prefix = 'g ';

    const shortcut = Object.values(SHORTCUTS)
      .flat()
      .find(({ keys }) => keys.includes(pressed));
    if (!shortcut) return;
    event.preventDefault();
    shortcut.run({ store, go, pressed });
  }
  addEventListener('keydown', onKey, { signal });
  dropStrayKeys(signal);
}

/** Someone else's change can take a box away in mid-sentence. The rest must not act on other tasks. */
function dropStrayKeys(signal: AbortSignal): void {
  const options = { signal, capture: true };
  let box: Element | undefined;
  let droppedAt: number | undefined;
  const forget = () => (box = droppedAt = undefined);

  function onInput(event: Event) {
    forget();
    const target = event.target as Element;
    // A dialog's box goes by the user's own choice, which one key can make.
    if (event instanceof InputEvent && !target.closest('dialog')) box = target;
  }
  function onKey(event: KeyboardEvent) {
    const { key, timeStamp, target, ctrlKey, metaKey } = event;
    if (/^(Escape|Tab)$/.test(key) || timeStamp - (droppedAt ?? timeStamp) > PAUSE_MS) forget();
    if (!box || box.isConnected || (target as Element).matches(TYPING)) return;
    if (ctrlKey || metaKey || !/^(.|Enter|Backspace|Delete)$/u.test(key)) return;
    droppedAt = timeStamp;
    event.preventDefault();
  }
  addEventListener('input', onInput, options);
  addEventListener('keydown', onKey, options);
  for (const type of ['pointerdown', 'popstate', 'submit']) addEventListener(type, forget, options);
}

/** The overlay is open but its code is still loading, so it gets these keys when it comes. */
function keepForOverlay(store: AppStore, event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey } = event;
  if (key === 'Escape') store.dispatch(overlayClosed());
  if (ctrlKey || metaKey || !/^(.|Enter)$/u.test(key)) return;
  event.preventDefault();
  store.dispatch(typedAhead(key === 'Enter' ? '\n' : key));
}

/** A plain menu takes the arrows, as the pickers do. */
function stepInPopover(event: KeyboardEvent): void {
  const controls = document.querySelectorAll<HTMLElement>(':popover-open :is(a, button:enabled)');
  const shown = [...controls].filter((each) => each.checkVisibility());
  const index = shown.findIndex((each) => each === document.activeElement);
  event.preventDefault();
  (event.key === 'ArrowUp'
    ? shown.at(Math.max(index, 0) - 1)
    : (shown[index + 1] ?? shown[0])
  )?.focus();
}

function nameOf(event: KeyboardEvent): string {
  const key = letterOf(event);
  // Shift is part of how some layouts type a sign or a digit.
  const isShifted = event.shiftKey && /^[a-z]/i.test(key);
  return `${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.altKey ? 'Alt+' : ''}${isShifted ? 'Shift+' : ''}${key}`;
}
