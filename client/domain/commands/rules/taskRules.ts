import { msg } from '@lingui/core/macro';
import * as v from 'valibot';
import { formatDay } from '../../dates/wording';
import { dateShownAs } from '../../dates/zones';
import { newRow } from '../../projects';
import type { Schedule, Task } from '../../rows';
import {
  BLANK_TASK,
  copyFields,
  PLAIN_FIELDS,
  TEXT_FIELDS,
  UNSCHEDULED,
} from '../../tasks/fieldLists';
import { parse } from '../../values/parse';
import { Blockers, Labels } from '../../values/schemas';
import { shorten } from '../../values/text';
import { differences, hasDifferences, reviseTask } from '../changes';
import type { Args } from '../commandTypes';
import { checkBlockers } from '../dependencies';
import type { Context, Decision } from '../effect';
import { reopenAbove } from '../family';
import { reverseEdit } from '../late/clashes';
import { mergeEdit } from '../late/mergeEdits';
import { refuseLaterOccurrence, refuseLaterParentOccurrence } from '../late/occurrences';
import { refuseNewReaders } from '../late/readers';
import { daysAsMeant, dueBuiltOn } from '../late/shownDue';
import { changeList, reverseListChange } from '../listChanges';
import {
  destination,
  liveOrTrashedTask,
  liveProject,
  liveTask,
  readCalendar,
  requireUnused,
  taskToEdit,
} from '../lookups';
import { checkAssignee, checkPlace, findAnchor, placeOf } from '../places';
import { ask } from '../questions';
import { lastRankIn, rankAt, rankBeside } from '../ranking';
import { rescheduled, scheduleOf } from '../schedule';
import { wordEdit, wordLabels } from './editWording';

export function* createTask(args: Args<'task/create'>, context: Context): Decision {
  const { now, madeAt = now } = context;
  const { tid, pid, descr, assignee = null } = args;
  const { project, creation } = yield* destination(pid, now);
  yield* requireUnused('task', [tid]);
  checkAssignee(project, assignee);
  const anchor = yield* findAnchor(args.after ?? args.before, pid);
  const { rank, spreading } = anchor
    ? yield* rankBeside(anchor, args.after ? 'after' : 'before', { tid })
    : { rank: rankAt(args) ?? (yield* lastRankIn(pid)), spreading: [] };

  const task: Task = {
    ...copyFields({ ...BLANK_TASK }, args, PLAIN_FIELDS),
    tid,
    ...(yield* checkPlace(project, args, { tid, depth: 0 })),
    ...(yield* rescheduled(UNSCHEDULED, args, madeAt)),
    rank,
    completedAt: args.completed ? madeAt : null,
    ...newRow(now),
    createdAt: madeAt,
  };
  yield* refuseNewReaders(task, context);
  yield* checkBlockers({ ...task, blockedBy: [] }, task.blockedBy);
  const above = yield* reopenAbove(task, now);
  const parent = task.parent ? yield* ask('task', task.parent) : undefined;
  return {
    changes: [
      ...creation,
      { kind: 'task', before: null, after: task },
      ...spreading,
      ...above.changes,
    ],
    label: msg`Added “${{ name: shorten(descr) }}” to “${{ place: shorten(parent?.task.descr ?? project.name) }}”`,
    undo: [{ type: 'task/delete', args: { tid, was: wholeRow(task) } }, ...above.undo],
    assumed: zoneOf(args, task),
  };
}

/** A time is meant in the zone that the user had when they set it. */
function zoneOf({ dueTime }: Partial<Schedule>, { dueZone }: Schedule): Partial<Schedule> {
  return dueTime ? { dueZone } : {};
}

/** The undo of a creation is refused once anything about the task has changed. */
export function wholeRow(task: Task): Args<'task/delete'>['was'] {
  return {
    ...copyFields({}, task, PLAIN_FIELDS),
    ...placeOf(task),
    ...scheduleOf(task),
    ...{ subtasks: 0, comments: 0, attachments: 0 },
    // The server has the last word on the time of a completion.
    ...(!task.completedAt && { completedAt: null }),
  };
}

export function* editTask(
  { tid, was, merge, shown, ...fields }: Args<'task/edit'>,
  context: Context,
): Decision {
  const { now, madeAt = now } = context;
  const task = yield* taskToEdit(tid, context);
  const merged = mergeEdit<Task, typeof fields>(task, 'notes', { fields, was, merge });
  const given = { ...merged, ...(yield* daysAsMeant(task, fields, shown, context)) };
  const builtOn = shown ?? dueBuiltOn(task, fields);
  const { assignee } = given;
  if (assignee && assignee !== task.assignee) checkAssignee(yield* liveProject(task.pid), assignee);
  if (given.blockedBy) yield* checkBlockers(task, given.blockedBy);
  const schedule = yield* rescheduled(task, given, madeAt);
  const changed = {
    ...differences<typeof given>(task, copyFields({}, given, PLAIN_FIELDS)),
    // The fields of a schedule depend on each other, so the undo restores them all.
    ...(hasDifferences(scheduleOf(task), schedule) && schedule),
  };
  if (hasDifferences<Schedule>(task, { start: given.start, due: given.due })) {
    yield* refuseLaterOccurrence([task], context);
    if ((given.due ?? given.start) && !task.repeat)
      yield* refuseLaterParentOccurrence(task, context);
  }
  if (changed.labels ?? TEXT_FIELDS.some((name) => changed[name]))
    yield* refuseNewReaders(task, context);
  return {
    changes: reviseTask(task, changed, now),
    label: yield* wordEdit(task, changed, context),
    undo: [{ type: 'task/edit', args: { tid, ...reverseEdit(task, changed) } }],
    assumed: { ...zoneOf(given, schedule), ...(builtOn && { shown: builtOn }) },
  };
}

/**
 * `day` is in the user's zone, so a task timed in another zone may get a different date. Without a
 * day, the task loses its start too.
 */
export function* scheduleTask({ tid, day }: Args<'task/schedule'>, context: Context): Decision {
  const task = yield* liveTask(tid);
  const calendar = yield* readCalendar(context);
  const due = day && dateShownAs(task, day, calendar.zone);
  const { changes, undo } = yield* editTask({ tid, due, ...(!day && { start: null }) }, context);
  const name = shorten(task.descr);
  return {
    changes,
    undo,
    label: day
      ? msg`Scheduled “${name}” for ${{ when: formatDay(day, calendar) }}`
      : msg`Removed the date of “${name}”`,
  };
}

/** Adds or removes a label. Unlike an edit of the whole list, this merges with others' changes. */
export function* labelTask(
  { tid, add, remove, before }: Args<'task/label'>,
  context: Context,
): Decision {
  const task = yield* taskToEdit(tid, context);
  const wanted = changeList(task.labels, { add, remove, before });
  const { labels } = parse(v.object({ labels: Labels }), { labels: wanted });
  const reverse = reverseListChange(task.labels, labels);
  if (reverse.remove) yield* refuseNewReaders(task, context);
  return {
    changes: reviseTask(task, { labels }, context.now),
    label: wordLabels(task, add ? [add] : [], remove ? [remove] : [], context),
    undo: [{ type: 'task/label', args: { tid, ...reverse } }],
  };
}

/** Makes a task wait for another, or stop waiting. Like `task/label`, this merges with others' changes. */
export function* blockTask(
  { tid, add, remove, before, inTrash }: Args<'task/block'>,
  { now }: Context,
): Decision {
  // A task that has been deleted for good since must not stand in the way of an undo.
  if (inTrash && !((yield* ask('task', tid)) && (yield* ask('task', add ?? tid))))
    return { changes: [], undo: [] };
  const task = yield* inTrash ? liveOrTrashedTask(tid) : liveTask(tid);
  const wanted = changeList(task.blockedBy, { add, remove, before });
  const { blockedBy } = parse(v.object({ blockedBy: Blockers }), { blockedBy: wanted });
  yield* checkBlockers(task, blockedBy, inTrash);
  const reverse = reverseListChange(task.blockedBy, blockedBy);
  const name = shorten(task.descr);
  const other = shorten((yield* ask('task', add ?? remove ?? tid))?.task.descr ?? '');
  return {
    changes: reviseTask(task, { blockedBy }, now),
    label: add
      ? msg`“${name}” now waits for “${other}”`
      : msg`“${name}” no longer waits for “${other}”`,
    undo: [{ type: 'task/block', args: { tid, ...reverse, inTrash: true } }],
  };
}
