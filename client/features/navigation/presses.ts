import { ROW, selectorFor } from '../../dom/dataAttributes';

/** Two taps this close in time and place are one double tap. */
const DOUBLE_TAP = { ms: 300, px: 24 };
const CONTROL = `a, button, input, textarea, select, label, summary, [role=option], ${selectorFor('data-picks')}`;
/** A second click on one of these would take back or repeat what the first did. */
const ACTS_ONCE = `${selectorFor('data-picks')}, [aria-expanded], [role=option], form[method=post] button`;

let pressed: Element | null = null;
let waiting: ((target: Element | null) => void)[] = [];

/**
 * Runs `change` now, or after the mouse button is let go, so that nothing moves under a pressed
 * pointer. It is given the element that was pressed.
 */
export function afterPress(change: (target: Element | null) => void): void {
  if (pressed) waiting.push(change);
  else change(null);
}

export function listenForPresses(signal: AbortSignal): void {
  const options = { signal, capture: true };
  function release() {
    const [target, changes] = [pressed, waiting];
    [pressed, waiting] = [null, []];
    for (const change of changes) change(target);
  }
  addEventListener(
    'mousedown',
    ({ target, button }) => (pressed = button === 0 ? (target as Element) : null),
    options,
  );
  // A click has found its target by now. A press that ends elsewhere makes no click.
  addEventListener('click', release, options);
  for (const type of ['mouseup', 'dragend', 'keydown'])
    addEventListener(type, () => pressed && setTimeout(release), options);
  ignoreSecondClicks(options);
  ignoreDismissingClicks(options);
}

/** The first click of two often changes the page, and the second must not hit what has come there. */
function ignoreSecondClicks(options: AddEventListenerOptions): void {
  let isTouch = false;
  let first: { event: MouseEvent; control: Element | null } | undefined;
  addEventListener(
    'pointerdown',
    ({ pointerType }) => (isTouch = pointerType === 'touch'),
    options,
  );
  addEventListener(
    'click',
    (event) => {
      if (!event.isTrusted || event.detail === 0 || !(event.target instanceof Element)) return;
      const control = event.target.closest(CONTROL);
      const isSecond = first && (event.detail > 1 || (isTouch && isDoubleTap(first.event, event)));
      const isHarmless = control === first?.control && !control?.matches(ACTS_ONCE);
      if (!isSecond || isHarmless || control?.matches('input, textarea')) {
        first = { event, control };
        return;
      }
      event.preventDefault();
      event.stopImmediatePropagation();
    },
    options,
  );
}

/** The browser lets the click that closes a popover through, and on a task it would do harm. */
function ignoreDismissingClicks(options: AddEventListenerOptions): void {
  let isDismissing = false;
  addEventListener(
    'pointerdown',
    () => (isDismissing = document.querySelector(':popover-open') !== null),
    options,
  );
  addEventListener(
    'click',
    (event) => {
      if (!isDismissing || event.detail === 0 || !(event.target as Element).closest(ROW)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
    options,
  );
}

function isDoubleTap(first: MouseEvent, second: MouseEvent): boolean {
  const distance = Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY);
  return second.timeStamp - first.timeStamp < DOUBLE_TAP.ms && distance < DOUBLE_TAP.px;
}
