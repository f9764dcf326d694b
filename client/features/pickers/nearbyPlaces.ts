import { msg } from '@lingui/core/macro';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { byTaskOrder } from '../../domain/lists/order';
import type { Message } from '../../domain/messages/i18n';
import type { Task } from '../../domain/rows';
import { shorten } from '../../domain/values/text';
import type { Destination } from '../../store/changes/taskActions';

export type NamedPlace = [text: string, Destination];

/** Names the places among a task's siblings that dragging can reach, for those who do not drag. */
export function nearbyPlaces(
  tasks: readonly Task[],
  task: Task,
  t: (message: Message) => string,
): Record<'order' | 'nesting', NamedPlace[]> {
  const { pid, section, parent } = task;
  const place = { pid, section, parent };
  const siblings = nearestSiblings(tasks, task).map(({ tid, descr }) => ({
    tid,
    title: shorten(descr),
  }));
  return {
    order: [
      ...siblings
        .slice(0, 1)
        .map(({ tid, title }): NamedPlace => [
          t(msg`Before “${title}”`),
          { ...place, before: tid },
        ]),
      ...siblings.map(({ tid, title }): NamedPlace => [
        t(msg`After “${title}”`),
        { ...place, after: tid },
      ]),
    ],
    nesting: [
      ...(parent ? [[t(msg`Out of its parent`), { pid, after: parent }] satisfies NamedPlace] : []),
      ...siblings.map(({ tid, title }): NamedPlace => [
        t(msg`Under “${title}”`),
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
