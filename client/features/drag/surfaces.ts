import type { Target } from './dropZones';
import type { Pointer } from './pointer';

/** Returns the target at the pointer, or undefined to leave that to the usual drop zones. */
export type Aim = (pointer: Pointer) => Target | null | undefined;

export interface DragStart {
  /** The part of the task that was pressed, as its `data-handle` names it. */
  handle: string | undefined;
  tid: string;
  /** All tasks that go along. */
  tids: string[];
  pointer: Pointer;
}

/** A surface, such as the week, decides for itself what a drag that starts on it does. */
export type Surface = (start: DragStart, element: HTMLElement) => Aim | undefined;

const surfaces = new WeakMap<Element, Surface>();

export function dragSurface(surface: Surface): {
  'data-surface': string;
  ref: (element: Element | null) => void;
} {
  return {
    'data-surface': '',
    ref(element) {
      if (element) surfaces.set(element, surface);
    },
  };
}

export function aimOn(source: HTMLElement, start: DragStart): Aim | undefined {
  const element = source.closest<HTMLElement>('[data-surface]');
  return element ? surfaces.get(element)?.(start, element) : undefined;
}
