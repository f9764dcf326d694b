export const API_ROOT = '/data/v2';

export const PROJECTS_PATH = '/projects';
export const NEW_PROJECT_PATH = '/projects/newProject';
export const TRASH_PATH = '/trash';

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
