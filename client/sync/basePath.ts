import { readData } from '../dom/dataAttributes';

/** Returns the path under which the app is served, which also tells apart apps on one origin. */
export function basePath(): string {
  return readData(document.documentElement, 'data-base') ?? '';
}
