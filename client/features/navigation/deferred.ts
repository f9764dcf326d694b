import { createElement, type ComponentType, type ReactNode } from 'react';
import { onDemand } from '../../domain/onDemand';

export interface Deferred<Props = object> {
  (props: Props): ReactNode;
  load: () => Promise<unknown>;
  isLoaded: () => boolean;
}

/**
 * Makes a component whose code is not in the first bundle. It never suspends: whoever renders it
 * has awaited `load`, so that the server's HTML is whole, and hydrates in one pass.
 */
export function deferred<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): Deferred<Props> {
  const part = onDemand(load);
  const Part = (props: Props) => createElement(part.get(), props);
  return Object.assign(Part, { load: part.load, isLoaded: part.isLoaded });
}
