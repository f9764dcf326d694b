import { addDays, isDay } from '../dates/days';
import { EVERY_DAY, moveDay, WORKING_DAYS, type DayCount } from '../dates/workdays';
import { dateShownAs, isPast, type WallTime } from '../dates/zones';
import type { Task } from '../rows';
import { beginningOf, endingOf, spanOf } from './spans';
import { listWaits } from './waits';

export interface PushOptions {
  /** With this, only what waits for that task moves. */
  from?: string | undefined;
  /** Moved tasks then land on working days, and last as many of them as before. */
  workdays?: boolean | undefined;
}

/** When a task ends after the push, and on which day it ended before. */
interface Ending extends WallTime {
  earlierDay: string;
}

/**
 * Plans a push, after which no open task begins before the end of one that it waits for. A pushed
 * task begins on the day after that, and its subtasks go along. Maps each moved task to its new state.
 */
export function planPushBack(
  tasks: readonly Task[],
  zone: string,
  { from, workdays }: PushOptions = {},
): Map<Task, Task> {
  const count = workdays ? WORKING_DAYS : EVERY_DAY;
  const pushed = new Map<Task, Task>();
  const endings = new Map<Task, Ending[]>();
  const inherited = new Map<Task, number[]>();
  const reached = new Set([from]);
  const isReached = (blockers: Task[]) => !from || blockers.some(({ tid }) => reached.has(tid));
  const lastEndingsOf = (blockers: Task[]) =>
    onLastDay(blockers.flatMap((each) => endings.get(each) ?? []));

  /** Returns the days by which a task must move in all, or nothing if its `delays` are enough. */
  function findDelay(task: Task, delays: number[], blockers: Task[]): number[] {
    const ends = lastEndingsOf(blockers);
    const [last] = ends;
    if (!last) return [];
    const before = beginningOf(task, zone);
    const now = beginningOf(delay(task, delays, count, zone), zone);
    if (!before || !now) return [];
    // A user may plan two tasks for one day, but a push must not bring that about.
    const isOvertaken = ends.some(
      (end) => isPast(now, end) || (end.day === now.day && end.earlierDay !== before.day),
    );
    return isOvertaken ? [count.numberOf(addDays(last.day, 1)) - count.numberOf(before.day)] : [];
  }

  for (const wait of listWaits(tasks, zone, from)) {
    const { task, blockers, above } = wait;
    let delays: number[] = [];
    for (const each of [...above.toReversed(), wait]) {
      // A subtask that has had to stay behind keeps its own subtasks with it.
      delays = inherited.get(each.task) ?? delays;
      if (each === wait) inherited.set(task, delays);
      // A task that goes along with its parent is also moved past its own blockers.
      if (delays.length === 0 && !isReached(each.blockers)) continue;
      if (each === wait) reached.add(task.tid);
      delays = [...delays, ...findDelay(each.task, delays, each.blockers)];
    }
    const moved = delay(task, delays, count, zone);
    if (moved.start !== task.start || moved.due !== task.due) pushed.set(task, moved);

    const [before, now] = [endingOf(task, zone), endingOf(moved, zone)];
    // An undated task cannot end before its blockers do, so the chain goes on through it.
    endings.set(
      task,
      before && now ? [{ ...now, earlierDay: before.day }] : lastEndingsOf(blockers),
    );
  }
  return pushed;
}

/** Moves a task by the longest of the delays, unless that would take it out of the calendar. */
function delay(task: Task, delays: number[], count: DayCount, zone: string): Task {
  const last = delays.length > 0 && spanOf(task, zone)?.last;
  if (!last) return task;
  const move = (day: string) => moveDay(day, Math.max(...delays), count);
  const movedLast = move(last);
  if (!isDay(movedLast)) return task;
  // The days are counted on the user's calendar, where a task timed elsewhere may be a day off.
  const due = task.due && dateShownAs(task, movedLast, zone);
  const start = task.start && move(task.start);
  if (!start || !due || start <= due) return { ...task, start, due };
  if (start > movedLast) return { ...task, start: due, due };
  // A start that gave way to the date in the task's own zone would still be too early.
  const later = dateShownAs(task, moveDay(start, 1, count), zone);
  return { ...task, start, due: later > start ? later : start };
}

/** Each of these counts once, though it may be reached by many ways. */
function onLastDay(endings: Ending[]): Ending[] {
  const last = endings.reduce((latest, { day }) => (day > latest ? day : latest), '');
  return [...new Set(endings)].filter(({ day }) => day === last);
}
