import { readData, selectorFor } from '../../dom/dataAttributes';
import { onDemand } from '../../domain/onDemand';
import { selectionToggled } from '../../store/screen/selection';
import { selectCanEditTask } from '../../store/selectors';
import type { AppStore } from '../../store/store';
import type { Drag } from './drag';
import { FINGER_SLACK_PX, listenerFor } from './pointer';

const DRAGGABLE = (['data-task', 'data-draggable', 'data-project', 'data-section'] as const)
  .map((name) => selectorFor(name))
  .join();
/** No drag can begin in the first moment, so this loads straight after hydration. */
const dragging = onDemand(() => import(/* webpackChunkName: "drag" */ './drag'));

const SLACK_PX = 6;
const LONG_PRESS_MS = 350;

/**
 * A mouse drags once it moves, and a finger after a long press, since it scrolls otherwise. A long
 * press that goes nowhere selects. The browser's own dragging would not do: it ignores touch.
 */
export function listenForDrags(store: AppStore, signal: AbortSignal): void {
  let drag: Drag | null = null;
  dragging.load().catch(() => undefined);
  const whileDragging = (event: Event) => drag && event.cancelable && event.preventDefault();
  addEventListener('touchmove', whileDragging, { signal, passive: false });
  addEventListener('contextmenu', whileDragging, { signal });
  addEventListener('dragstart', (event) => sourceOf(event) && event.preventDefault(), { signal });
  addEventListener('pointerdown', press, { signal });

  function press(down: PointerEvent) {
    const source = sourceOf(down);
    if (!source || down.button !== 0 || !down.isPrimary) return;
    const tid = readData(source, 'data-task') ?? '';
    if (tid && !selectCanEditTask(store.getState(), tid)) return;
    const pressed = new AbortController();
    const options = { signal: pressed.signal, capture: true };
    const spot = down.target as Element;
    // A grip does not scroll the page, so a finger drags it at once.
    const isTouch = down.pointerType !== 'mouse' && getComputedStyle(spot).touchAction !== 'none';
    let hasMoved = false;
    let latest = down;

    const pointerOf = ({ clientX: x, clientY: y }: PointerEvent) => ({
      x,
      y,
      dx: x - down.clientX,
      dy: y - down.clientY,
    });
    const lift = () => {
      const { selection, session } = store.getState();
      const tids = selection.includes(tid) ? selection : [tid];
      if (dragging.isLoaded())
        drag ??= new (dragging.get().Drag)(source, spot, tids, pointerOf(latest), session.language);
      // A pointer that rests sends no further event, so the code's arrival must lift the task.
      else
        dragging.load().then(
          () => pressed.signal.aborted || lift(),
          () => undefined,
        );
    };
    const timer = isTouch ? setTimeout(lift, LONG_PRESS_MS) : undefined;
    const release = () => {
      const [wasLifted, target] = [drag !== null, drag?.end()];
      drag = null;
      clearTimeout(timer);
      pressed.abort();
      if (wasLifted) swallowClick();
      return { wasLifted, target };
    };

    const move = (event: PointerEvent) => {
      latest = event;
      const pointer = pointerOf(event);
      hasMoved ||= Math.hypot(pointer.dx, pointer.dy) > (isTouch ? FINGER_SLACK_PX : SLACK_PX);
      if (drag) drag.moveTo(pointer);
      else if (hasMoved && isTouch) release();
      else if (hasMoved) lift();
    };
    const letGo = () => {
      const { wasLifted, target } = release();
      if (target && hasMoved) store.dispatch(target.action);
      else if (wasLifted && !hasMoved && tid) store.dispatch(selectionToggled(tid));
    };
    const escape = (event: KeyboardEvent) =>
      event.key === 'Escape' && release().wasLifted && event.stopPropagation();
    const listen = listenerFor(down, options);
    listen('pointermove', move);
    listen('pointerup', letGo);
    listen('pointercancel', release);
    addEventListener('keydown', escape, options);
  }
}

function sourceOf({ target }: Event): HTMLElement | null {
  if (!(target instanceof Element) || target.closest('input, textarea, [popover]')) return null;
  return target.closest<HTMLElement>(DRAGGABLE);
}

/** Ignores the click that ends a drag. A new press or key before it cancels this. */
function swallowClick(): void {
  const over = new AbortController();
  const options = { signal: over.signal, capture: true };
  const swallow = (event: Event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
    over.abort();
  };
  addEventListener('click', swallow, options);
  for (const type of ['pointerdown', 'keydown'])
    addEventListener(type, () => over.abort(), options);
}
