/** A finger that means to keep still drifts by up to this much. */
export const FINGER_SLACK_PX = 12;

export interface Pointer {
  x: number;
  y: number;
  /** These give the distance from where the drag began. */
  dx: number;
  dy: number;
}

/** In the very middle, the direction of the drag decides. */
export function nearerEdge(element: HTMLElement, { y, dy }: Pointer): 'before' | 'after' {
  const { top, height } = element.getBoundingClientRect();
  return y + Math.sign(dy) * 2 > top + height / 2 ? 'after' : 'before';
}
