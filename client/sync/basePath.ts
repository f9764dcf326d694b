/** Returns the path under which the app is served, which also tells apart apps on one origin. */
export function basePath(): string {
  return document.documentElement.dataset.base ?? '';
}
