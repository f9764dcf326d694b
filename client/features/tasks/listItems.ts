import type { ReactNode } from 'react';
import { compareText } from '../../domain/lists/order';
import type { Task } from '../../domain/rows';
import type { Drop } from '../drag/dropZones';

/** How a list is divided, such as by section or by day. */
export interface Grouping {
  keyOf(task: Task): string;
  /** Returns the text by which a group is sorted. */
  orderOf(key: string): string;
  /** These groups are shown even when they are empty. */
  standing: string[];
  /** The list is not sorted by these groups, so a cut may take rows from any of them. */
  isMixed?: boolean;
  /** Puts a group's tasks in another order than the list's. */
  arrange?(key: string, tasks: Task[]): Task[];
  /** A folded group shows only its heading. */
  isFolded?(key: string): boolean;
  /** Returns what dropping a task on a group does. */
  dropOn(key: string): Drop | undefined;
  /** `isWhole` is false if the group may go on beyond the rows that are shown. */
  heading(key: string, tasks: Task[], isWhole: boolean): ReactNode;
}

/** An item that `isLeaving` is no longer part of the list, and holds its task as it was. */
export type ListItem = { key: string; drop?: Drop; isLeaving?: true } & (
  { kind: 'heading'; content: ReactNode } | { kind: 'task'; task: Task; depth: number }
);

export interface Layout {
  grouping: Grouping | undefined;
  outline: (task: Task) => { task: Task; depth: number }[];
  isCut: { start: boolean; end: boolean };
  /** Returns what follows the outline of a task whose subtasks are not all there. */
  rest?: (task: Task) => ReactNode;
}

/** Returns headings and rows as one flat list, of which any stretch can be rendered by itself. */
export function listItems(tasks: Task[], { grouping, outline, isCut, rest }: Layout): ListItem[] {
  const items: ListItem[] = [];
  // This uses plain loops, because it runs over thousands of rows at each change.
  const addRows = (own: Task[], drop?: Drop) => {
    for (const top of own) {
      items.push({ kind: 'task', key: top.tid, drop, task: top, depth: 0 });
      if (top.subtasks === 0) continue;
      for (const { task, depth } of outline(top).slice(1))
        items.push({ kind: 'task', key: task.tid, drop, task, depth });
      const content = rest?.(top);
      if (content) items.push({ kind: 'heading', key: `rest ${top.tid}`, content });
    }
    return items;
  };
  if (!grouping) return addRows(tasks);

  const groups = new Map<string, Task[]>();
  for (const task of tasks) {
    const key = grouping.keyOf(task);
    if (!groups.get(key)?.push(task)) groups.set(key, [task]);
  }
  const inOrder = (keys: string[]) =>
    keys.sort((a, b) => compareText(grouping.orderOf(a), grouping.orderOf(b)));
  const filled = inOrder([...groups.keys()]);
  const all = inOrder([...new Set([...filled, ...grouping.standing])]);
  const keys = all.slice(
    isCut.start ? all.indexOf(filled[0] ?? '') : 0,
    isCut.end ? all.indexOf(filled.at(-1) ?? '\0') + 1 : undefined,
  );

  for (const [index, key] of keys.entries()) {
    const listed = groups.get(key) ?? [];
    const own = grouping.arrange?.(key, listed) ?? listed;
    const isWhole = grouping.isMixed
      ? !isCut.start && !isCut.end
      : !(isCut.start && index === 0) && !(isCut.end && index === keys.length - 1);
    const content = grouping.heading(key, own, isWhole);
    const drop = grouping.dropOn(key);
    const atTop =
      drop && ('day' in drop ? drop.isOrdered : 'pid' in drop)
        ? { ...drop, before: own[0]?.tid }
        : drop;
    if (content) items.push({ kind: 'heading', key: `group ${key}`, content, drop: atTop });
    if (!grouping.isFolded?.(key)) addRows(own, drop);
  }
  return items;
}
