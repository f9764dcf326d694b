import type { Task } from '../rows';

/** A project's tasks form two lists, and a page shows either or both. */
export type ListName = 'open' | 'completed';
export const SHOW_CHOICES = ['open', 'completed', 'all'] as const;
export type Show = (typeof SHOW_CHOICES)[number];

/** How many rows a page's HTML holds. */
export const PAGE_ROWS = 100;
/** How many rows one row request may ask for, and how many requests a pull may carry. */
export const MAX_REQUESTED_ROWS = 2_000;
export const MAX_ROW_REQUESTS = 20;
/** How many projects' lists one request may name. */
export const MAX_REQUESTED_LISTS = 400;

export function listsShown(show: Show): ListName[] {
  return show === 'all' ? ['open', 'completed'] : [show];
}

/** A task in the trash is in neither list. */
export function listOf(task: Pick<Task, 'completedAt' | 'deletedAt'>): ListName | null {
  if (task.deletedAt) return null;
  return task.completedAt ? 'completed' : 'open';
}

export function isShown(task: Pick<Task, 'completedAt' | 'deletedAt'>, show: Show): boolean {
  const list = listOf(task);
  return list !== null && (show === 'all' || show === list);
}
