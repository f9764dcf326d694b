/** The path under which the server serves the app. It also tells apart two apps on one origin. */
export function basePath(): string {
  return document.documentElement.dataset.base ?? '';
}
