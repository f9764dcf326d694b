import { useLayoutEffect, type RefObject } from 'react';
import { closestWith, type DataAttributes } from '../../dom/dataAttributes';
import type { Target } from './dropZones';
import type { Pointer } from './pointer';

/** Returns the target at the pointer, or undefined to leave that to the usual drop zones. */
export type Aim = (pointer: Pointer) => Target | null | undefined;

export interface DragStart {
  /** This is a task, or something of the surface's own that is marked `data-draggable`. */
  source: HTMLElement;
  /** The part of the task that was pressed, as its `data-handle` names it. */
  handle: DataAttributes['data-handle'] | undefined;
  tid: string;
  /** All tasks that go along. */
  tids: string[];
  pointer: Pointer;
}

/** A surface, such as the week, decides for itself what a drag that starts on it does. */
export type Surface = (start: DragStart, element: HTMLElement) => Aim | undefined;

const surfaces = new WeakMap<Element, Surface>();

/** The element must have the attribute `data-surface`. */
export function useDragSurface(element: RefObject<Element | null>, surface: Surface): void {
  useLayoutEffect(() => {
    if (element.current) surfaces.set(element.current, surface);
  });
}

export function aimOn(start: DragStart): Aim | undefined {
  const element = closestWith(start.source, 'data-surface');
  return element ? surfaces.get(element)?.(start, element) : undefined;
}
