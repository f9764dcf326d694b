export const API_ROOT = '/data/v2';

export const PROJECTS_PATH = '/projects';
export const NEW_PROJECT_PATH = '/projects/newProject';

export function projectPath(pid: string): string {
  return `/projects/${pid}`;
}

export function editProjectPath(pid: string): string {
  return `/projects/editProject/${pid}`;
}

export function taskPath(pid: string, tid: string): string {
  return `/projects/${pid}/${tid}`;
}
