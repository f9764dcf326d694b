export const API_ROOT = '/data/v2';

export const PROJECTS_PATH = '/projects';
export const NEW_PROJECT_PATH = '/projects/newProject';
export const TRASH_PATH = '/trash';
export const TODAY_PATH = '/today';
export const UPCOMING_PATH = '/upcoming';
export const SEARCH_PATH = '/search';
export const ALL_TASKS_PATH = '/tasks';
export const SETTINGS_PATH = '/settings';

export const SERVICE_WORKER_PATH = '/service-worker.js';
/** The page without content, which the service worker shows when the server cannot be reached. */
export const OFFLINE_PAGE_PATH = '/offline.html';

export function projectPath(pid: string): string {
  return `/projects/${pid}`;
}

export function editProjectPath(pid: string): string {
  return `/projects/editProject/${pid}`;
}

export function taskPath(pid: string, tid: string): string {
  return `/projects/${pid}/${tid}`;
}

/** The name is in the query, because no path can hold a name such as "..". */
export function labelPath(label: string): string {
  return `${ALL_TASKS_PATH}?${new URLSearchParams({ label }).toString()}`;
}

/** Browsers read `//host` and `/\host` as another site, and skip white space while they do. */
export function isLocalPath(path: string): boolean {
  return /^\/(?![/\\])[!-~]*$/.test(path);
}
