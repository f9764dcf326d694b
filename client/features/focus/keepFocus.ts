import {
  PANE,
  ROW,
  SELECTED_ROW,
  selectorFor,
  type DataAttributes,
} from '../../dom/dataAttributes';
import type { AppStore } from '../../store/store';
import { TITLE_LINK } from '../views/rowElements';
import { findTitle, listHeirs, type Trail } from './heirs';
import { notePlace } from './places';

const PLACES_KEPT = 20;
const ROW_STATES: (keyof DataAttributes)[] = ['data-leaving', 'data-selected'];

// A tab has one focus, so it has one trail.
let trail: Trail = { places: [] };
let followedTid: string | undefined;

/**
 * Watches the page, and passes the focus on whenever its element goes, whatever the cause. So no
 * action needs to know what it will remove. Call this anew for each page.
 */
export function keepFocus(store: AppStore, signal: AbortSignal): void {
  const options = { signal, capture: true };
  const findNewest = () => store.getState().justAdded.at(-1);
  let newestAtFocus = findNewest();
  let [isMoving, isScrolledAway, frame] = [false, false, 0];
  // Nothing of the page that was left stands in for the focus on this one.
  const [left] = trail.places;
  trail = { places: left ? [{ element: left.element, ancestors: [], items: [] }] : [] };
  followedTid = undefined;

  function check(canMeasure: boolean) {
    // While the focus moves, no element has it, and giving it to one would cancel the move.
    if (isMoving) return;
    const active = document.activeElement;
    const last = trail.places[0]?.element;
    const focused = active instanceof HTMLElement && active !== document.body ? active : last;
    if (!focused) return;
    if (focused !== last) [newestAtFocus, isScrolledAway] = [findNewest(), false];
    trail.addedTid = findNewest() === newestAtFocus ? undefined : findNewest();

    const isLost = isGone(focused, canMeasure);
    if (!isLost || focused !== last) remember(focused);
    // A long list drops the rows that are far from the screen, and no other row may take their keys.
    if (isLost && (isScrolledAway || followedTid)) focusFirst([document.querySelector('main')]);
    else if (isLost) passFocusOn();
    if (followedTid && document.activeElement?.matches('main'))
      focusFirst([findTitle(followedTid, document.body)]);
  }

  /** Measuring at once would lay the page out twice, so what is merely hidden is found a frame later. */
  function checkInNextFrame() {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      isMoving = false;
      if (!signal.aborted) check(true);
    });
  }

  const observer = new MutationObserver(() => {
    check(false);
    checkInNextFrame();
  });
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: [...ROW_STATES, 'aria-current', 'disabled'],
  });
  signal.addEventListener('abort', () => observer.disconnect());

  function onFocusOut({ relatedTarget }: FocusEvent) {
    isMoving = relatedTarget !== null;
    checkInNextFrame();
  }
  function onFocusIn() {
    isMoving = false;
    check(false);
  }
  function onScroll() {
    const box = document.activeElement?.closest(ROW)?.getBoundingClientRect();
    isScrolledAway = box !== undefined && (box.bottom < 0 || box.top > innerHeight);
  }
  addEventListener('focusout', onFocusOut, options);
  addEventListener('focusin', onFocusIn, options);
  addEventListener('scroll', onScroll, options);
  addEventListener('keydown', ({ altKey }) => altKey || (followedTid = undefined), options);
  addEventListener('pointerdown', () => (followedTid = undefined), options);
  check(false);
  checkInNextFrame();
}

/** Moves the focus on as if its element had gone. */
export function passFocusOn(): void {
  const lost = trail.places[0]?.element;
  const heir = focusFirst(listHeirs(trail), lost);
  // The page stays put under a pointer, unless it comes back from behind the pane.
  const isFromPane = lost?.closest(PANE)?.isConnected === false;
  if (heir && heir.tagName !== 'MAIN' && (isFromPane || heir.matches(':focus-visible')))
    heir.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** While Alt moves a task, the focus waits for it on the page that it turns to. */
export function followTask(tid: string): void {
  followedTid = tid;
}

function isGone(element: HTMLElement, canMeasure: boolean): boolean {
  return (
    !element.isConnected ||
    element.matches(`:disabled, ${selectorFor('data-leaving')} *`) ||
    (canMeasure && element.getClientRects().length === 0)
  );
}

function remember(element: HTMLElement): void {
  const others = trail.places.filter((place) => place.element !== element);
  trail.places = [notePlace(element), ...others].slice(0, PLACES_KEPT);
  const row =
    [...document.querySelectorAll(SELECTED_ROW)].at(-1) ??
    document.querySelector(`${ROW}[aria-current]`);
  const title = row?.querySelector<HTMLElement>(TITLE_LINK);
  if (title) trail.marked = notePlace(title);
}

/** Only the browser knows all that is hidden, disabled or behind a dialog, so each is tried. */
function focusFirst(
  candidates: Iterable<HTMLElement | null | undefined>,
  except?: HTMLElement,
): HTMLElement | undefined {
  for (const each of candidates) {
    if (!each || each === except) continue;
    each.focus({ preventScroll: true });
    if (each === document.activeElement) return each;
  }
  return undefined;
}
