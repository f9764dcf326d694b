import * as v from 'valibot';
import type { UncheckedIntent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import { liveTask } from '../commands/lookups';
import { ask, type Reading } from '../commands/questions';
import { calendarOf } from '../dates/calendar';
import { dueIn, wallAt } from '../dates/zones';
import { Id } from '../ids';
import { nextDayAt } from '../quickAdd/newTask';
import { parse } from '../refusal';
import { schemasOf } from '../tasks/fieldLists';

const ScheduleForm = v.object({
  tid: Id,
  ...v.partial(v.object(schemasOf(['due', 'dueTime', 'dueZone', 'repeat', 'repeatFrom']))).entries,
});

/**
 * Changes the given parts of a schedule, and keeps the others as the user sees them. A date and a
 * time are meant in the user's zone unless the form names one, whatever zone the task had.
 */
export function* scheduleIntent(args: unknown, { now }: Context): Reading<UncheckedIntent> {
  const { tid, due, dueTime, dueZone, ...repeating } = parse(ScheduleForm, args);
  const task = yield* liveTask(tid);
  const calendar = calendarOf(yield* ask('profile', false), Date.parse(now));
  const shown = dueIn(task, calendar.zone);
  const edit = (fields: object) => ({ type: 'task/edit', args: { tid, ...repeating, ...fields } });

  const isTimeKept = dueTime === undefined && (!dueZone || dueZone === task.dueZone);
  if (due === null || isTimeKept) {
    return due === undefined || repeating.repeat
      ? edit({ due })
      : { type: 'task/schedule', args: { tid, day: due } };
  }

  const time = (dueTime === undefined ? shown?.time : dueTime) || null;
  const clock = wallAt(Date.parse(now), calendar.zone).time;
  const day = due ?? shown?.day ?? (time && nextDayAt(time, { calendar, clock }));
  // A date that stays is left out, so that a change of it made elsewhere survives.
  return edit({
    due: day === task.due && !repeating.repeat ? undefined : day,
    dueTime: time,
    dueZone: time && (dueZone ?? calendar.zone),
  });
}
