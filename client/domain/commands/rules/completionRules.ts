import { msg } from '@lingui/core/macro';
import { daysBetween } from '../../dates/days';
import { formatDay } from '../../dates/wording';
import type { Schedule, Task } from '../../rows';
import { shorten } from '../../values/text';
import { reviseTask, withMark, withoutMark, type Change } from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { completeAgain, liveDescendantsOf, reopenAbove, unusedTime } from '../family';
import { refuseClashes } from '../late/clashes';
import { isOccurrenceDone, refuseLaterParentOccurrence } from '../late/occurrences';
import { isArrival, tooLate, unseenOn } from '../late/unseen';
import { liveTask, readCalendar } from '../lookups';
import { advanced, shiftedDays } from '../schedule';

export function* completeTask(
  { tid, due, forGood, completedAt: earlier, ifSubtasksDone }: Args<'task/complete'>,
  context: Context,
): Decision {
  const { now, madeAt = now } = context;
  const task = yield* liveTask(tid);
  const label = msg`Completed “${{ name: shorten(task.descr) }}”`;
  const isOtherDate = due !== undefined && due !== task.due;
  if (task.completedAt || (isOtherDate && (yield* isOccurrenceDone(task, due, context))))
    return { changes: [], label, undo: [] };
  yield* refuseLaterParentOccurrence(task, context);

  const below = yield* liveDescendantsOf(task);
  const next = forGood ? null : yield* advanced(task, madeAt);
  if (next) return yield* advance(task, next, below, context);

  const open = below.filter((each) => !each.completedAt);
  const unseen = yield* unseenOn(open, context);
  if (unseen.some((each) => isArrival(each) || each.current.completedAt === null))
    throw tooLate('task.gainedOpenSubtasks');
  if (ifSubtasksDone && open.length > 0) return { changes: [], label, undo: [] };
  // An undo gives back the very time, which subtasks that were completed along with it still have.
  const taken = below.map((each) => each.completedAt);
  const completedAt = earlier && earlier <= now ? earlier : unusedTime(madeAt, taken);
  const staysDone = open.length === 0 && taken.includes(completedAt) && { withoutSubtasks: true };
  return {
    changes: [task, ...open].flatMap((each) => reviseTask(each, { completedAt }, now)),
    label,
    undo: [{ type: 'task/reopen', args: { tid, ...staysDone } }],
  };
}

/** Reopens a task, and the subtasks that were completed along with it. */
export function* reopenTask(
  { tid, withoutSubtasks }: Args<'task/reopen'>,
  { now }: Context,
): Decision {
  const task = yield* liveTask(tid);
  const below = task.completedAt && !withoutSubtasks ? yield* liveDescendantsOf(task) : [];
  const reopened = new Set([tid]);
  for (const each of below) {
    if (each.completedAt === task.completedAt && reopened.has(each.parent ?? ''))
      reopened.add(each.tid);
  }
  const above = yield* reopenAbove({ ...task, completedAt: null }, now);
  return {
    changes: [task, ...below]
      .filter((each) => reopened.has(each.tid))
      .flatMap((each) => reviseTask(each, { completedAt: null }, now))
      .concat(above.changes),
    label: msg`Reopened “${{ name: shorten(task.descr) }}”`,
    undo: [
      completeAgain(task, withoutSubtasks ? { ifSubtasksDone: true } : undefined),
      ...above.undo,
    ],
  };
}

/** Takes back the completion of one occurrence of a repeat. */
export function* rewindTask(
  { tid, due, repeat, was }: Args<'task/rewind'>,
  context: Context,
): Decision {
  const { now, madeAt = now } = context;
  const task = yield* liveTask(tid);
  refuseClashes<Task>(task, was, { due, repeat });
  const markOf = ({ marks }: Task) => marks.findLast((mark) => mark.startsWith(untickedAt(due)));
  const below = yield* liveDescendantsOf(task);
  const ticked = new Set<string | null>();
  for (const each of below) if (markOf(each) || ticked.has(each.parent)) ticked.add(each.tid);

  // The tick did nothing to a subtask that came later, so there is nothing of it to take back.
  const arrivals = (yield* unseenOn(below, context)).filter(isArrival);
  const arrived = new Set<string | null>(arrivals.map((each) => each.tid));
  for (const each of below) if (arrived.has(each.parent)) arrived.add(each.tid);
  if (
    below.some((each) => arrived.has(each.tid) && (each.due ?? each.start ?? ticked.has(each.tid)))
  )
    throw tooLate('task.gainedSubtasks');

  return {
    changes: below
      .filter((each) => ticked.has(each.tid))
      .flatMap((each) => {
        const mark = markOf(each) ?? '';
        const [, earlier = madeAt] = mark.split(' ');
        const completedAt = each.completedAt ?? earlier;
        return reviseTask(each, { completedAt, marks: withoutMark(each, mark) }, now);
      })
      .concat(
        task.repeat
          ? [
              ...shiftDates(below, task.due ?? due, due, now),
              ...reviseTask(
                task,
                { ...shiftedDays(task, daysBetween(task.due ?? due, due)), due, repeat },
                now,
              ),
            ]
          : [],
      ),
    label: msg`Reopened “${{ name: shorten(task.descr) }}”`,
    undo: [{ type: 'task/complete', args: { tid, due } }],
  };
}

function* advance(task: Task, next: Partial<Schedule>, below: Task[], context: Context): Decision {
  const { now } = context;
  const { tid } = task;
  const [due, repeat] = [task.due ?? '', task.repeat ?? ''];
  const day = formatDay(next.due ?? due, yield* readCalendar(context));
  return {
    changes: below
      .filter(({ completedAt }) => completedAt)
      .flatMap((each) =>
        reviseTask(
          each,
          { completedAt: null, marks: withMark(each, untickedAt(due, each.completedAt)) },
          now,
        ),
      )
      .concat(shiftDates(below, due, next.due ?? due, now), reviseTask(task, next, now)),
    label: msg`Completed “${{ name: shorten(task.descr) }}”. Next: ${day}`,
    undo: [{ type: 'task/rewind', args: { tid, due, repeat, was: { repeat, ...next } } }],
    assumed: { due },
  };
}

/** A subtask keeps its distance from its repeating parent, unless it has a repeat of its own. */
function shiftDates(subtasks: Task[], from: string, to: string, now: string): Change[] {
  return subtasks.flatMap((each) => {
    const days = each.repeat ? null : shiftedDays(each, daysBetween(from, to));
    return days ? reviseTask(each, days, now) : [];
  });
}

/** Marks a subtask that was done for the occurrence on `due`. A mark of an older release has no time. */
function untickedAt(due: string, completedAt?: string | null): string {
  return completedAt ? `done:${due} ${completedAt}` : `done:${due}`;
}
