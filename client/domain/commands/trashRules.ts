import { hasRole } from '../projects';
import { quote } from '../text';
import { reviseTask, type Change } from './changes';
import { refuseClashes } from './clashes';
import type { Context, Decision } from './effect';
import { generationsUnder, reopenAbove, unusedTime } from './family';
import { editableProjects, liveTask, trashedTask } from './lookups';
import { ask } from './questions';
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

/** Deletes for good all that the user could restore. */
export function* emptyTrash(): Decision {
  const changes: Change[] = [];
  for (const project of yield* editableProjects()) {
    if (project.deletedAt && hasRole(project, 'owner'))
      changes.push({ kind: 'project', before: project, after: null });
    if (project.deletedAt) continue;
    for (const task of yield* ask('tasks', { pid: project.pid, inTrash: true }))
      changes.push({ kind: 'task', before: task, after: null });
  }
  return { changes, label: 'Emptied the trash', undo: [] };
}
