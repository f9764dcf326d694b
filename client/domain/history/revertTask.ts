import { differences, isEqual } from '../commands/changes';
import type { Args, Intent } from '../commands/commandTypes';
import { waitersOf } from '../commands/dependencies';
import type { Context } from '../commands/effect';
import { completeAgain } from '../commands/family';
import { refuseClashes } from '../commands/late/clashes';
import { isArrival, tooLate, unseenOn } from '../commands/late/unseen';
import { liveProject, missing } from '../commands/lookups';
import { placeOf } from '../commands/places';
import { ask, type Activity, type Reading } from '../commands/questions';
import { positionOf } from '../lists/order';
import type { Task } from '../rows';
import { namesOfKind } from '../tasks/fieldLists';
import { shorten } from '../values/text';
import type { Fields } from './entries';
import { added, revertList } from './lists';

const PLACE = ['pid', 'section', 'parent'] as const;
const EDITABLE = namesOfKind('plain', 'schedule').filter(
  (name) => name !== 'labels' && name !== 'blockedBy',
);

/**
 * Returns the commands that take back what one entry did to a task. One command may have changed many
 * tasks, and `isMain` marks the first. Reverting that may already have put the others right.
 */
export function* taskReversal(
  entry: Activity,
  isMain: boolean,
  context: Context,
): Reading<Intent[]> {
  const { tid, type, previous, current } = entry;
  const { task } = (yield* ask('task', tid)) ?? {};
  if (!task) throw missing('task');

  if (current.cid) return [{ type: 'comment/delete', args: { tid, cid: current.cid } }];
  // An entry without fields is not always a creation, since a command may change only a task's marks.
  if (Object.keys(previous).length === 0 ? isArrival(entry) : previous.deletedAt) {
    if ((yield* unseenOn([task], context)).length > 0) throw tooLate('revert.workedOn');
    const waiter = (yield* waitersOf([task])).find(({ deletedAt }) => !deletedAt);
    if (waiter && isMain && !task.deletedAt && (yield* unseenOn([waiter], context)).length > 0)
      throw tooLate('revert.isWaitedFor', { title: shorten(waiter.descr) });
    return task.deletedAt ? [] : [{ type: 'task/delete', args: { tid } }];
  }
  if (previous.deletedAt === null)
    return task.deletedAt ? [{ type: 'task/restore', args: { tid } }] : [];
  // A label is renamed or deleted in the trash too, so that is also where it must come back.
  if (task.deletedAt && type.startsWith('label/')) return listBack('labels', task, entry);
  if (task.deletedAt && !isMain) return [];
  if (task.deletedAt) throw tooLate('revert.taskInTrash');

  const wanted = differences<Fields>(task, previous);
  // Even a change that no history shows, such as one in a project of others, must not be overwritten.
  const expected = Object.entries(current).filter(([name]) => name in wanted && isCompared(name));
  refuseClashes<Fields>(task, Object.fromEntries(expected));

  if (type === 'task/complete' && previous.due && task.repeat)
    return [
      {
        type: 'task/rewind',
        args: { tid, due: previous.due, repeat: previous.repeat ?? task.repeat },
      },
    ];

  // The guard of an undo does not see a start that another revert has given back.
  if (previous.due && !('start' in previous) && task.start && task.start > previous.due)
    throw tooLate('revert.startsLater');

  const isMoved = PLACE.some((name) => name in wanted) || (isMain && 'rank' in wanted);
  const edits = EDITABLE.some((name) => name in wanted)
    ? EDITABLE.filter((name) => name in previous)
    : [];
  const isTicked = 'completedAt' in previous && !previous.completedAt !== !task.completedAt;
  const values: Fields = Object.fromEntries(edits.map((name) => [name, previous[name]]));
  const { assignee, ...travelling } = values;
  const labels = revertList(task.labels, previous.labels, current.labels);
  // The project that it returns to must not see what it has been since.
  const edit = wanted.pid ? { ...travelling, ...(previous.labels && { labels }) } : undefined;
  const rest = edit ? differences<Fields>(task, { assignee }) : values;
  const intents: (Intent | false)[] = [
    isMoved && (yield* moveBack({ ...task, ...previous }, edit)),
    Object.keys(rest).length > 0 && { type: 'task/edit', args: { tid, ...rest } },
    ...(edit ? [] : listBack('labels', task, entry)),
    ...listBack('blockedBy', task, entry),
    isTicked &&
      (previous.completedAt
        ? completeAgain({ tid, completedAt: previous.completedAt })
        : { type: 'task/reopen', args: { tid } }),
  ];
  return intents.filter((intent) => intent !== false);
}

function isCompared(name: string): boolean {
  return [...EDITABLE, ...PLACE].some((each) => each === name);
}

function* moveBack(earlier: Task, edit: Args<'task/move'>['edit']): Reading<Intent> {
  const { tid, pid } = earlier;
  yield* liveProject(pid);
  const nearest = function* (direction: 'before' | 'after') {
    const found = yield* ask('neighbours', { pid, from: positionOf(earlier), direction, limit: 2 });
    return found.find((each) => each.tid !== tid)?.tid;
  };
  const after = yield* nearest('before');
  const before = after ? undefined : yield* nearest('after');
  return { type: 'task/move', args: { tid, ...placeOf(earlier), after, before, edit } };
}

function listBack(
  name: 'labels' | 'blockedBy',
  task: Task,
  { previous, current }: Activity,
): Intent[] {
  const { tid, [name]: items } = task;
  const wanted = revertList(items, previous[name], current[name]);
  const kept = items.filter((item) => wanted.includes(item));
  if (!isEqual(kept, wanted)) return [{ type: 'task/edit', args: { tid, [name]: wanted } }];
  // A removal shows nothing to members who have joined since, so it is not refused as an edit would be.
  const type = name === 'labels' ? 'task/label' : 'task/block';
  return added(wanted, items, String).map((remove) => ({ type, args: { tid, remove } }));
}
