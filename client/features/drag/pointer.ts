/** A finger that means to keep still drifts by up to this much. */
export const FINGER_SLACK_PX = 12;

export interface Pointer {
  x: number;
  y: number;
  /** These give the distance from where the drag began. */
  dx: number;
  dy: number;
}

/** Returns a function that listens to the pointer that went `down`, and not to another finger. */
export function listenerFor(
  down: PointerEvent,
  options: AddEventListenerOptions,
): (type: `pointer${'move' | 'up' | 'cancel'}`, handle: (event: PointerEvent) => void) => void {
  return (type, handle) =>
    addEventListener(type, (event) => event.pointerId === down.pointerId && handle(event), options);
}

/** In the very middle, the direction of the drag decides. */
export function nearerEdge(element: HTMLElement, { y, dy }: Pointer): 'before' | 'after' {
  const { top, height } = element.getBoundingClientRect();
  return y + Math.sign(dy) * 2 > top + height / 2 ? 'after' : 'before';
}
