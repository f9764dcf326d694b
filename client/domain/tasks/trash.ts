import { DAY_MS } from '../dates/days';
import { LIMITS } from '../limits';
import { compareText } from '../lists/order';
import { hasRole } from '../projects';
import type { Project, Task } from '../rows';

export interface TrashItem {
  kind: 'projects' | 'tasks';
  id: string;
  pid: string;
  title: string;
  deletedAt: string;
}

/** A place in the trash is a time of deletion, then an id as the tie-break. The start is empty. */
export const TRASH_PLACE_PATTERN = /^([\dT:.-]{23}Z_[0-9a-z]{1,32})?$/;

export function trashPlaceOf({ deletedAt, id }: TrashItem): string {
  return `${deletedAt}_${id}`;
}

/** What was deleted before this has been in the trash long enough. */
export function trashCutoff(now: number): string {
  return new Date(now - LIMITS.trashDays * DAY_MS).toISOString();
}

export function daysLeft({ deletedAt }: TrashItem, now: number): number {
  const days = Math.floor(Math.max(0, now - Date.parse(deletedAt)) / DAY_MS);
  return Math.max(0, LIMITS.trashDays - days);
}

/**
 * Returns the rows in the trash that the user can restore, the most recently deleted first. That
 * takes an owner for a project, and an editor for a task.
 */
export function trashItems(projects: Project[], tasks: Task[]): TrashItem[] {
  const editable = new Set(
    projects.filter((project) => hasRole(project, 'editor')).map(({ pid }) => pid),
  );
  const items = [
    ...projects
      .filter((project) => hasRole(project, 'owner'))
      .map(({ pid, name, deletedAt }) => ({
        kind: 'projects',
        id: pid,
        pid,
        title: name,
        deletedAt,
      })),
    ...tasks
      .filter(({ pid }) => editable.has(pid))
      .map(({ tid, pid, descr, deletedAt }) => ({
        kind: 'tasks',
        id: tid,
        pid,
        title: descr,
        deletedAt,
      })),
  ];
  return items
    .filter((item): item is TrashItem => item.deletedAt !== null)
    .sort((a, b) => compareText(b.deletedAt, a.deletedAt) || compareText(b.id, a.id));
}
