/** The place on the screen beside which a picker opens. */
export interface Anchor {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function anchorOf(element: Element | null | undefined): Anchor | undefined {
  if (!element) return undefined;
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x, y, width, height };
}

export function isPhone(): boolean {
  return matchMedia('(width <= 720px)').matches;
}

export function isTouchScreen(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}
