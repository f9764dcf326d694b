import { quote } from '../text';
import { reviseTask } from './changes';
import { refuseClashes } from './clashes';
import type { Context, Decision } from './effect';
import { generationsUnder, reopenAbove, unusedTime } from './family';
import { liveTask, trashedTask } from './lookups';
import type { Args } from './vocabulary';

export function* deleteTask({ tid, was }: Args<'task/delete'>, { now }: Context): Decision {
  const task = yield* liveTask(tid);
  refuseClashes(task, was);
  const below = (yield* generationsUnder(task)).flat();
  const deletedAt = unusedTime(
    now,
    below.map((each) => each.deletedAt),
  );
  return {
    changes: [task, ...below.filter((each) => !each.deletedAt)].flatMap((each) =>
      reviseTask(each, { deletedAt }, now),
    ),
    label: `Deleted ${quote(task.descr)}`,
    undo: [{ type: 'task/restore', args: { tid } }],
  };
}

/** Brings back the subtasks that were deleted along with it, and not those deleted before. */
export function* restoreTask({ tid }: Args<'task/restore'>, { now }: Context): Decision {
  const task = yield* trashedTask(tid);
  const below = (yield* generationsUnder(task)).flat();
  const above = yield* reopenAbove(task, now);
  return {
    changes: [task, ...below]
      .filter(({ deletedAt }) => deletedAt === task.deletedAt)
      .flatMap((each) => reviseTask(each, { deletedAt: null }, now))
      .concat(above.changes),
    label: `Restored ${quote(task.descr)}`,
    undo: [{ type: 'task/delete', args: { tid, was: { descr: task.descr } } }, ...above.undo],
  };
}

export function* purgeTask({ tid }: Args<'task/purge'>): Decision {
  const task = yield* trashedTask(tid);
  const below = (yield* generationsUnder(task)).flat();
  return {
    changes: [task, ...below].map((before) => ({ kind: 'task', before, after: null })),
    label: `Deleted ${quote(task.descr)} for good`,
    undo: [],
  };
}
