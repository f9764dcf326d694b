import * as v from 'valibot';
import type { UncheckedIntent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import { liveTask } from '../commands/lookups';
import { ask, type Reading } from '../commands/questions';
import { calendarOf } from '../dates/calendar';
import { readLength } from '../dates/lengths';
import { dateShownAs, dueIn, wallAt } from '../dates/zones';
import { END } from '../lists/conditions';
import { nextDayAt } from '../quickAdd/newTask';
import { badValues, fault } from '../refusal';
import { schemasOf } from '../tasks/fieldLists';
import { parse } from '../values/parse';
import { Id, Zone } from '../values/schemas';

/** Engines take some of these for zones, but their "BST" is Bangladesh and their "EST" has no summer time. */
const ABBREVIATION = /^(?!utc|gmt)[a-z]{3}$/i;

const ScheduleForm = v.object({
  tid: Id,
  ...v.partial(
    v.object(schemasOf(['start', 'due', 'dueTime', 'dueZone', 'repeat', 'repeatFrom', 'duration'])),
  ).entries,
  /** A plain form sends the length as it was typed. */
  length: v.optional(v.nullable(v.string())),
  /** The zone in which a picker or a page showed the task, if that may not be the user's. */
  shownIn: v.optional(Zone),
  /** A plain form names the due date that its page held, since the task may have another by now. */
  was: v.optional(v.object(schemasOf(['due']))),
  /** A plain form names the date and time that its page held, on which a new time builds. */
  held: v.optional(v.object(schemasOf(['due', 'dueTime', 'dueZone']))),
  /** The day that a plain form offered an undated task. With a time beside it, nobody has chosen it. */
  offered: v.optional(v.string()),
});

/**
 * Changes the given parts of a schedule, and keeps the others as the user sees them. A date and a
 * time are meant in the user's zone unless the form names one, whatever zone the task had.
 */
export function* scheduleIntent(args: unknown, { now }: Context): Reading<UncheckedIntent> {
  const {
    tid,
    due: givenDue,
    dueTime,
    dueZone,
    length,
    shownIn,
    was,
    held,
    offered,
    ...others
  } = parse(ScheduleForm, args);
  if (length !== undefined) others.duration = length === null ? null : minutesIn(length);
  if (others.repeat) others.repeatFrom ??= 'due';
  const task = { ...(yield* liveTask(tid)), ...held };
  const calendar = calendarOf(yield* ask('profile', false), Date.parse(now));
  const zone = shownIn ?? calendar.zone;
  if (dueZone && ![task.dueZone, zone].includes(dueZone) && ABBREVIATION.test(dueZone))
    throw badValues([fault('dueZone', 'notPlace')]);
  const shown = dueIn(task, zone);
  // A start after the due date takes that along, just as an earlier due date takes the start.
  const isOvertaken = givenDue === undefined && others.start && others.start > (shown?.day ?? END);
  const due = isOvertaken ? others.start : givenDue;
  // A date that only gives way must not replace one that was chosen elsewhere.
  const guard = isOvertaken && { was: was ?? { due: task.due } };
  const edit = (fields: object) => ({
    type: 'task/edit',
    args: { tid, ...others, ...fields, ...guard },
  });

  const moved = due && dateShownAs(task, due, zone);
  // A rule names the days of the task's zone, so a task that is a day off takes the user's zone.
  const isTimeKept =
    dueTime === undefined && !(dueZone && shown?.time) && !(others.repeat && moved !== due);
  if (due === null || isTimeKept) {
    const isDateAlone = Object.values<unknown>(others).every((value) => value === undefined);
    if (due !== undefined && isDateAlone) return { type: 'task/schedule', args: { tid, day: due } };
    if (due === null) return edit({ due, start: others.start ?? null });
    // A start on the day that the user sees may be after the date in the task's own zone.
    const [own, seen] = [moved ?? task.due ?? END, due ?? shown?.day ?? END];
    const isStartCut = others.start && others.start > own && others.start <= seen;
    return edit({ due: moved, ...(isStartCut && { start: own }) });
  }

  const time = (dueTime === undefined ? shown?.time : dueTime) || null;
  const clock = wallAt(Date.parse(now), calendar.zone).time;
  const planned = { start: task.start, dueZone, ...others };
  const day = due ?? shown?.day ?? (time && nextDayAt(time, { calendar, clock }, planned));
  const timed = { due: day, dueTime: time, dueZone: time && (dueZone ?? zone) };
  const isDayKept = !due || due === offered || dueIn(timed, zone)?.day === shown?.day;
  if (others.repeat || !isDayKept) return edit(timed);
  // The day stays, so a change of it made elsewhere must survive. The stored date may still differ.
  return edit({
    ...timed,
    due: day === task.due ? undefined : day,
    shown: { due: task.due, dueTime: task.dueTime, dueZone: task.dueZone },
  });
}

function minutesIn(length: string): number {
  const minutes = readLength(length);
  if (minutes) return minutes;
  throw badValues([fault('length', 'notLength')]);
}
