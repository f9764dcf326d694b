import { spanOf } from '../calendars/spans';
import { addDays, daysBetween, isDay } from '../dates/days';
import { EVERY_DAY, isWeekend, moveDay, WORKING_DAYS } from '../dates/workdays';
import { dateShownAs, dueIn } from '../dates/zones';
import { badValues, fault } from '../refusal';
import { firstOccurrence, occurrenceAfter, occurrencesBetween } from '../repeats/occurrences';
import { lastDayOf, readRule, writeRule, type Rule } from '../repeats/rule';
import type { Schedule, Task } from '../rows';
import type { Args } from './commandTypes';
import { liveDescendantsOf } from './family';
import { ask, type Reading } from './questions';
import { shiftedDays } from './schedule';

// These functions give the tasks of a template the dates of a plan that has not begun.

type Anchor = Pick<Args<'project/duplicate'>, 'startOn' | 'endOn' | 'workdays'>;

/**
 * Puts each repeat that has an end back to its first round, and its subtasks with it. An endless
 * one stays, since its first round may lie years before the rest of the plan.
 */
export function* restartRepeats(tasks: Task[]): Reading<Task[]> {
  const restarted = new Map(tasks.map((task) => [task.tid, task]));
  for (const task of tasks) {
    const { due, repeat, repeatStart } = task;
    if (!due || !repeat || !repeatStart || !/COUNT|UNTIL/.test(repeat)) continue;
    const rule = task.repeatFrom === 'completion' ? yield* findFirstRule(task) : repeat;
    // A first round that was only brought forward stays where it is.
    const days = due > repeatStart || rule !== repeat ? daysBetween(due, repeatStart) : 0;
    const subtasks = (yield* liveDescendantsOf(task)).filter((each) => !each.repeat);
    for (const { tid } of subtasks) {
      const subtask = restarted.get(tid);
      if (subtask) restarted.set(tid, { ...subtask, ...shiftedDays(subtask, days) });
    }
    restarted.set(task.tid, { ...task, ...shiftedDays(task, days), repeat: rule });
  }
  return [...restarted.values()];
}

/** A repeat from completion counts down in its rule, so only its history knows the whole count. */
function* findFirstRule({ tid, repeat }: Task): Reading<string | null> {
  let rule = repeat;
  for (const { type, previous, current } of yield* ask('dateChanges', tid)) {
    if (!('repeat' in previous)) continue;
    const isRound = type === 'task/complete' || type === 'task/rewind';
    if (!isRound || current.repeat !== rule) break;
    rule = previous.repeat ?? rule;
  }
  return rule;
}

/**
 * Returns a function that gives a task its dates in a plan that begins or ends on the given day. The
 * days are those of `zone`, where a task timed elsewhere may be a day off.
 */
export function planShift(
  tasks: Task[],
  { startOn, endOn, workdays }: Anchor,
  zone: string,
): (task: Task) => Partial<Schedule> {
  if (startOn && endOn)
    throw badValues([{ field: 'endOn', message: 'must not be given with startOn' }]);
  const days = tasks
    .flatMap((task) => spanOf(task, zone) ?? [])
    .flatMap(({ first, last }) => [first, last])
    .sort();
  const [from, to] = startOn ? [days[0], startOn] : [days.at(-1), endOn];
  if (!from || !to || (from === to && !workdays)) return () => ({});

  const count = workdays ? WORKING_DAYS : EVERY_DAY;
  // A plan that must end by a weekend ends on the Friday before it.
  const early = workdays && endOn && isWeekend(endOn) ? 1 : 0;
  const steps = count.numberOf(to) - count.numberOf(from) - early;
  return (task) => shiftSchedule(task, zone, (day) => requireDay(moveDay(day, steps, count)));
}

function shiftSchedule(task: Task, zone: string, move: (day: string) => string): Partial<Schedule> {
  const shown = dueIn(task, zone);
  const due = shown && requireDay(dateShownAs(task, move(shown.day), zone));
  const movedStart = task.start && move(task.start);
  const start = movedStart && due && due < movedStart ? due : movedStart;
  if (!task.repeat || !task.repeatStart || !task.due || !due) return { start, due };

  // A series moves as far as its date does.
  const days = daysBetween(task.due, due);
  const shift = (day: string) => requireDay(addDays(day, days));
  const rule = readRule(task.repeat);
  const lastDay = lastDayOf(rule);
  const end =
    lastDay &&
    fitEnd(
      rule,
      due,
      shift(lastDay),
      countLaterRounds(task.repeat, task.repeatStart, task.due, lastDay),
    );
  const repeat = writeRule({ ...rule, UNTIL: end?.replaceAll('-', '') });
  // Months differ in length, so a series starts anew from its date, unless it counts from its start.
  if (!rule.COUNT) return { start, due, repeat, repeatStart: due };
  // A date that no longer fits a rule such as "every Monday" stands for its first round.
  const first = shift(task.repeatStart);
  return { start, due, repeat, repeatStart: firstOccurrence(repeat, first) ?? first };
}

/** Counts the rounds after the one that is due. Returns null if they are too many to list. */
function countLaterRounds(repeat: string, origin: string, due: string, end: string): number | null {
  const after = due > origin ? due : origin;
  const { length } = occurrencesBetween(repeat, origin, after, addDays(end, 1));
  return length === 0 && occurrenceAfter(repeat, origin, after) ? null : length;
}

/** As many days can hold more rounds or fewer, so `end` gives way until `count` of them follow `due`. */
function fitEnd(rule: Rule, due: string, end: string, count: number | null): string {
  if (count === null) return end;
  const endless = writeRule({ ...rule, UNTIL: undefined });
  const rounds = occurrencesBetween(endless, due, due, addDays(end, 1));
  if (rounds.length > count) return rounds[count - 1] ?? due;
  let last = rounds.at(-1) ?? due;
  for (let found = rounds.length; found < count; found++)
    last = occurrenceAfter(endless, due, last) ?? last;
  return last > end ? last : end;
}

function requireDay(day: string): string {
  if (isDay(day)) return day;
  throw badValues([fault('startOn', 'outOfCalendar')]);
}
