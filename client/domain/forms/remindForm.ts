import * as v from 'valibot';
import type { UncheckedIntent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import { liveTask } from '../commands/lookups';
import { ask, type Reading } from '../commands/questions';
import { refusal } from '../refusal';
import { reminderAt } from '../tasks/reminders';
import { parse } from '../values/parse';
import { Day, Id, TimeOfDay } from '../values/schemas';
import { scheduleIntent } from './scheduleForm';

const RemindForm = v.object({ tid: Id, due: v.optional(Day), dueTime: TimeOfDay });

/** Sets a reminder at a moment. Each task has its own lead, and only one without a time gets that time. */
export function* remindIntents(args: unknown, context: Context): Reading<UncheckedIntent[]> {
  const { tid, ...moment } = parse(RemindForm, args);
  const task = yield* liveTask(tid, 'viewer');
  const found = reminderAt(moment, task, (yield* ask('profile', false)).zone);
  if (!found) throw refusal(422, 'reminder.outOfReach');
  const { reminder: minutes, ...schedule } = found;
  return [
    ...(task.dueTime ? [] : [yield* scheduleIntent({ tid, ...schedule }, context)]),
    { type: 'reminder/set', args: { tid, minutes } },
  ];
}
