import { dueIn } from '../dates/zones';
import { isInbox } from '../projects';
import { PRIORITIES, type Project, type Task } from '../rows';
import type { IndexedTask } from './indexedTask';
import { alphabeticKey, wordsIn } from './search';

export const GROUPS = ['date', 'priority', 'project', 'assignee'] as const;
export type GroupBy = (typeof GROUPS)[number];

/**
 * Returns the key of a task's group, by which the groups are sorted. It holds no space, and ends
 * with the value that the group's tasks share, between two "!".
 */
export function groupKeyOf(
  by: GroupBy,
  task: Task | IndexedTask,
  project: Project,
  zone: string,
): string {
  const key = (order: string | number, value: string | null) => `${order}!!${value ?? ''}!`;
  const byName = (name: string) => alphabeticKey(wordsIn(name.slice(0, 60)));
  switch (by) {
    case 'date': {
      const day = dueIn(task, zone)?.day ?? null;
      return key(day ? 0 : 1, day);
    }
    case 'priority':
      return key(task.priority ? PRIORITIES.indexOf(task.priority) : 9, task.priority);
    case 'project':
      return key(isInbox(project.pid) ? 0 : `1${byName(project.name)}`, project.pid);
    case 'assignee': {
      const member = project.members.find(({ uid }) => uid === task.assignee);
      return key(member ? `0${byName(member.name)}` : 1, task.assignee);
    }
  }
}

export function valueOfGroup(key: string): string | null {
  return key.split('!').at(-2) || null;
}
