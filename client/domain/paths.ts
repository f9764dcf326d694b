// No path here includes the base path under which the app may be served.

export const API_ROOT = '/data/v2';

export const CALDAV_PATH = '/dav/';
export const MCP_PATH = '/mcp';
export const PROJECTS_PATH = '/projects';
export const NEW_PROJECT_PATH = '/projects/newProject';
export const ALL_PROJECTS_PATH = '/projects/allProjects';
export const ALL_LABELS_PATH = '/labels';
export const FOLDERS_PATH = '/folders';
export const ADD_PATH = '/add';
export const TRASH_PATH = '/trash';
export const TODAY_PATH = '/today';
export const UPCOMING_PATH = '/upcoming';
export const LOGBOOK_PATH = '/logbook';
export const SEARCH_PATH = '/search';
export const ALL_TASKS_PATH = '/tasks';
export const SETTINGS_PATH = '/settings';
export const SERVER_PATH = '/settings/server';
export const TAKE_BACK_PATH = '/settings/takeBack';
export const IMPORT_PATH = '/import';
export const NOTIFICATIONS_PATH = '/notifications';

export const ASSIGNED_PATH = '/tasks?assignee=me';

export const LOGIN_PATH = '/login';
export const SSO_PATH = '/login/sso';
export const CODE_PATH = '/login/code';
export const FORGOT_PATH = '/login/forgot';
export const UNSUBSCRIBE_PATH = '/unsubscribe';
export const LOGOUT_PATH = '/logout';
/** These pages take a single-use `link`, to create the first account or to choose a password. */
export const SETUP_PATH = '/setup';
export const WELCOME_PATH = '/welcome';

/** Names the user whom a tab acts for, so that its outbox is never sent as someone else. */
export const USER_HEADER = 'Lockstep-User';

export const SERVICE_WORKER_PATH = '/service-worker.js';
/** The page without content, which the service worker shows when the server cannot be reached. */
export const OFFLINE_PAGE_PATH = '/offline.html';

/** A tab registers a Background Sync under this tag, and the service worker answers it. */
export const OUTBOX_SYNC_TAG = 'outbox';

/** The names of all the service worker's caches begin with this. */
export function cachePrefix(basePath: string): string {
  return `lockstep${basePath} `;
}

export function projectPath(pid: string, query = ''): string {
  return `/projects/${pid}${query && `?${query}`}`;
}

export function editProjectPath(pid: string): string {
  return `/projects/editProject/${pid}`;
}

export function shareProjectPath(pid: string): string {
  return `/projects/shareProject/${pid}`;
}

export function exportProjectPath(pid: string): string {
  return `/projects/exportProject/${pid}`;
}

export function webhooksPath(pid: string): string {
  return `/projects/webhooks/${pid}`;
}

export function copyProjectPath(pid: string): string {
  return `/projects/copyProject/${pid}`;
}

export function historyPath(pid: string, tid?: string): string {
  return `/projects/history/${pid}${tid ? `/${tid}` : ''}`;
}

export function attachmentsPath({ pid, tid }: { pid: string; tid: string }): string {
  return `${API_ROOT}${taskPath(pid, tid)}/attachments`;
}

export function heldImportPath(upload: string, filename: string): string {
  return `${IMPORT_PATH}?${new URLSearchParams({ upload, filename }).toString()}`;
}

export function exportPath(format: string, pid?: string): string {
  return `${API_ROOT}/export?format=${format}${pid ? `&pid=${pid}` : ''}`;
}

export function loginPath(next: string): string {
  return next === '/' ? LOGIN_PATH : `${LOGIN_PATH}?${new URLSearchParams({ next }).toString()}`;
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

export function isLoopbackUrl(url: string): boolean {
  return /^\w+:\/\/(localhost|127\.[\d.]+|\[::1\])([:/]|$)/.test(url);
}

/** Browsers allow service workers and Web Push only with HTTPS, or on the same machine. */
export function isInsecureUrl(url: string): boolean {
  return url.startsWith('http:') && !isLoopbackUrl(url);
}
