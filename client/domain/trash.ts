import { compareText } from './order';
import type { Project, Task } from './rows';

export interface TrashItem {
  kind: 'projects' | 'tasks';
  id: string;
  pid: string;
  title: string;
  deletedAt: string;
}

/** Those of the rows that are in the trash, the latest first. */
export function trashItems(projects: Project[], tasks: Task[]): TrashItem[] {
  const items = [
    ...projects.map(({ pid, name, deletedAt }) => ({
      kind: 'projects',
      id: pid,
      pid,
      title: name,
      deletedAt,
    })),
    ...tasks.map(({ tid, pid, descr, deletedAt }) => ({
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
