import { PAGE_ROWS } from '../../domain/lists/lists';
import { byTaskOrder } from '../../domain/lists/order';
import type { Task } from '../../domain/rows';
import { quote } from '../../domain/values/text';
import type { Destination } from '../../store/changes/taskActions';

export type NamedPlace = [text: string, Destination];

/** Names the places among a task's siblings that dragging can reach, for those who do not drag. */
export function nearbyPlaces(
  tasks: readonly Task[],
  task: Task,
): Record<'Order' | 'Nesting', NamedPlace[]> {
  const { pid, section, parent } = task;
  const place = { pid, section, parent };
  const siblings = nearestSiblings(tasks, task);
  return {
    Order: [
      ...siblings
        .slice(0, 1)
        .map(({ tid, descr }): NamedPlace => [`Before ${quote(descr)}`, { ...place, before: tid }]),
      ...siblings.map(({ tid, descr }): NamedPlace => [
        `After ${quote(descr)}`,
        { ...place, after: tid },
      ]),
    ],
    Nesting: [
      ...(parent ? [['Out of its parent', { pid, after: parent }] satisfies NamedPlace] : []),
      ...siblings.map(({ tid, descr }): NamedPlace => [
        `Under ${quote(descr)}`,
        { pid, parent: tid },
      ]),
    ],
  };
}

function nearestSiblings(tasks: readonly Task[], task: Task): Task[] {
  const siblings = tasks
    .filter(({ parent, section }) => parent === task.parent && section === task.section)
    .filter((each) => each === task || !(each.deletedAt ?? each.completedAt))
    .sort(byTaskOrder);
  const start = Math.max(0, siblings.indexOf(task) - PAGE_ROWS / 2);
  return siblings.slice(start, start + PAGE_ROWS).filter((each) => each !== task);
}
