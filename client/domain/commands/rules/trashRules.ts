import { msg } from '@lingui/core/macro';
import { shorten } from '../../values/text';
import { reviseTask } from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { generationsUnder, reopenAbove, unusedTime } from '../family';
import { refuseClashes } from '../late/clashes';
import { refuseNewViewers } from '../late/readers';
import { addsContent, tooLate, unseenOn } from '../late/unseen';
import { rejoinedParent, takeAlong } from '../leavingProject';
import { liveTask, trashedTask } from '../lookups';

export function* deleteTask({ tid, was }: Args<'task/delete'>, context: Context): Decision {
  const { now } = context;
  const task = yield* liveTask(tid);
  refuseClashes({ ...task, attachments: task.attachments.length }, was);
  const below = (yield* generationsUnder(task)).flat();
  const victims = [task, ...below.filter((each) => !each.deletedAt)];
  if ((yield* unseenOn(victims, context)).some(addsContent)) throw tooLate('task.changedMeanwhile');
  const deletedAt = unusedTime(
    now,
    below.map((each) => each.deletedAt),
  );
  return {
    changes: victims.flatMap((each) => reviseTask(each, { deletedAt }, now)),
    label: msg`Deleted “${{ name: shorten(task.descr) }}”`,
    undo: [{ type: 'task/restore', args: { tid } }],
  };
}

/** Restores a task with the subtasks that were deleted along with it, but not earlier ones. */
export function* restoreTask({ tid }: Args<'task/restore'>, context: Context): Decision {
  const { now } = context;
  const task = yield* trashedTask(tid);
  yield* refuseNewViewers(task, context);
  const generations = yield* generationsUnder(task);
  const rejoined = yield* rejoinedParent(task, generations.length);
  const restored = { ...task, ...rejoined };
  const above = yield* reopenAbove(restored, now);
  return {
    changes: [
      ...[task, ...generations.flat()]
        .filter(({ deletedAt }) => deletedAt === task.deletedAt)
        .flatMap((each) => reviseTask(each, { deletedAt: null }, now)),
      ...reviseTask(task, rejoined, now),
      ...takeAlong(generations.flat(), restored, task.rank, now),
      ...above.changes,
    ],
    label: msg`Restored “${{ name: shorten(task.descr) }}”`,
    undo: [{ type: 'task/delete', args: { tid, was: { descr: task.descr } } }, ...above.undo],
  };
}
