import { addDays, daysBetween, isDay } from '../dates/days';
import { isPast, wallAt, type WallTime } from '../dates/zones';
import { badValues, fault } from '../refusal';
import { firstOccurrence, hasPattern, occurrenceAfter } from '../repeats/occurrences';
import { readRule, writeRule } from '../repeats/rule';
import type { Schedule } from '../rows';
import { UNSCHEDULED } from '../tasks/fieldLists';
import { ask, type Reading } from './questions';

export function scheduleOf({
  start,
  due,
  dueTime,
  dueZone,
  repeat,
  repeatStart,
  repeatFrom,
}: Schedule): Schedule {
  return { start, due, dueTime, dueZone, repeat, repeatStart, repeatFrom };
}

/** Sets the given fields of a schedule, and brings all the others into line with them. */
export function* rescheduled(
  before: Schedule,
  given: Partial<Schedule>,
  now: string,
): Reading<Schedule> {
  // Removing the date removes all that rests on it.
  const isCleared = given.due === null && before.due !== null;
  const base = isCleared ? UNSCHEDULED : before;
  const pick = <Field extends keyof Schedule>(field: Field) =>
    given[field] === undefined || (isCleared && given[field] === before[field])
      ? base[field]
      : (given[field] as Schedule[Field]);
  const [dueTime, repeat] = [pick('dueTime'), pick('repeat')];
  const start = given.start === undefined ? before.start : given.start;
  let due = pick('due');
  let repeatStart = given.repeatStart ?? (given.repeat ? due : (base.repeatStart ?? due));

  if (repeat && (given.repeat ?? given.repeatStart)) {
    const from = due ?? (yield* firstFreeDay(start, now));
    const origin = repeatStart ?? from;
    const first =
      hasPattern(repeat, origin) &&
      (repeatStart
        ? occurrenceAfter(repeat, origin, addDays(due ? origin : from, -1))
        : firstOccurrence(repeat, from));
    if (!first) throw badValues([fault('repeat', 'noOccurrence')]);
    due ??= first;
    repeatStart ??= first;
  }
  if (dueTime && !due) throw badValues([fault('dueTime', 'needsDue')]);

  const isStartLate = start !== null && due !== null && start > due;
  if (isStartLate && start !== before.start) throw badValues([fault('start', 'afterDue')]);

  return {
    // An earlier due date pulls the start along.
    start: isStartLate ? due : start,
    due,
    dueTime,
    dueZone: dueTime && (pick('dueZone') ?? (yield* usersZone())),
    repeat,
    repeatStart: repeat && repeatStart,
    repeatFrom: pick('repeatFrom'),
  };
}

/** Returns the schedule after this occurrence is completed, or null if it was the last. */
export function* advanced(schedule: Schedule, now: string): Reading<Partial<Schedule> | null> {
  const next = yield* nextOccurrence(schedule, now);
  if (!next?.due || !schedule.due || !schedule.start) return next;
  return { ...shiftedDays(schedule, daysBetween(schedule.due, next.due)), ...next };
}

/** Moves a task's start and due date by some days. Returns null if one would leave the calendar. */
export function shiftedDays(
  { start, due }: Pick<Schedule, 'start' | 'due'>,
  days: number,
): Pick<Schedule, 'start' | 'due'> | null {
  const moved = { start: start && addDays(start, days), due: due && addDays(due, days) };
  return Object.values(moved).every((day) => day === null || isDay(day)) ? moved : null;
}

function* nextOccurrence(schedule: Schedule, now: string): Reading<Partial<Schedule> | null> {
  const { due, dueZone, repeat, repeatStart } = schedule;
  if (!due || !repeat || !repeatStart) return null;
  const wall = wallAt(Date.parse(now), dueZone ?? (yield* usersZone()));

  if (schedule.repeatFrom === 'due') {
    const next = nextByDue(schedule, wall);
    return next ? { due: next } : null;
  }

  // The series starts anew at each completion, so its count is of the occurrences that are left.
  const rule = readRule(repeat);
  if (rule.COUNT === '1') return null;
  const endless = writeRule({ ...rule, COUNT: undefined });
  let next = occurrenceAfter(endless, wall.day, wall.day);
  // The date must change, or a second completion of this occurrence could not be told from the
  // first.
  if (next === due) next = occurrenceAfter(endless, wall.day, due);
  const COUNT = rule.COUNT && String(Number(rule.COUNT) - 1);
  return next ? { due: next, repeat: writeRule({ ...rule, COUNT }) } : null;
}

/** Returns the series' next date after the due one, skipping those that are past at `wall`. */
export function nextByDue(
  { due, dueTime, repeat, repeatStart }: Schedule,
  wall: WallTime,
): string | null {
  if (!due || !repeat || !repeatStart) return null;
  const isTodayOver = isPast({ day: wall.day, time: dueTime ?? '' }, wall);
  const lastPastDay = isTodayOver ? wall.day : addDays(wall.day, -1);
  // A first occurrence that was brought forward is still the first.
  return occurrenceAfter(repeat, repeatStart, [due, repeatStart, lastPastDay].sort().at(-1) ?? due);
}

function* firstFreeDay(start: string | null, now: string): Reading<string> {
  const today = wallAt(Date.parse(now), yield* usersZone()).day;
  return start && start > today ? start : today;
}

function* usersZone(): Reading<string> {
  return (yield* ask('profile', false)).zone;
}
