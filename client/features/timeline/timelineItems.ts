import type { Project, Task } from '../../domain/rows';
import { listItems, type Grouping, type ListItem } from '../tasks/listItems';

/** Lists the timeline's rows by section, with each subtask under its parent if that has a row too. */
export function timelineItems(
  tasks: Task[],
  { pid, sections }: Pick<Project, 'pid' | 'sections'>,
): ListItem[] {
  const tids = new Set(tasks.map(({ tid }) => tid));
  const children = new Map<string | null, Task[]>();
  for (const task of tasks) {
    const parent = tids.has(task.parent ?? '') ? task.parent : null;
    if (!children.get(parent)?.push(task)) children.set(parent, [task]);
  }
  const outline = (task: Task, depth = 0): { task: Task; depth: number }[] => [
    { task, depth },
    ...(children.get(task.tid) ?? []).flatMap((child) => outline(child, depth + 1)),
  ];
  const indexOf = (sid: string) => sections.findIndex((section) => section.sid === sid);
  const grouping: Grouping = {
    keyOf: ({ section }) => section ?? '',
    orderOf: (sid) => String(indexOf(sid) + 1).padStart(4, '0'),
    standing: [],
    dropOn: (sid) => ({ pid, section: sid || null, keepsParent: true }),
    heading: (sid) => sections[indexOf(sid)]?.name,
  };
  return listItems(children.get(null) ?? [], {
    grouping,
    outline,
    isCut: { start: false, end: false },
  });
}
