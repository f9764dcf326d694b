import { msg } from '@lingui/core/macro';
import * as v from 'valibot';
import { EDITABLE_FIELDS } from '../../../client/domain/commands/commandTypes';
import { answerNow, type Reader } from '../../../client/domain/commands/questions';
import { rescheduled } from '../../../client/domain/commands/schedule';
import { reasonOf } from '../../../client/domain/refusal';
import type { Schedule } from '../../../client/domain/rows';
import { UNSCHEDULED } from '../../../client/domain/tasks/fieldLists';
import { parse } from '../../../client/domain/values/parse';
import { shorten } from '../../../client/domain/values/text';
import { addExtra, type Draft, type DraftTask } from '../draft';

const Repeat = v.object({
  repeat: EDITABLE_FIELDS.repeat,
  repeatStart: EDITABLE_FIELDS.repeatStart,
});

/** Returns a function that works out a task's schedule by the same rule as a command would. */
export function scheduler(draft: Draft): (task: DraftTask) => Schedule {
  const reader = { profile: () => draft.user } as Partial<Reader> as Reader;
  const settle = (given: Partial<Schedule>) =>
    answerNow(reader, rescheduled(UNSCHEDULED, given, new Date(draft.now).toISOString()));
  // Checking a rule takes a millisecond, and a file may hold the same one many times.
  const known = new Map<string, Schedule | null>();

  const withoutStart = (task: DraftTask): Schedule => {
    const { due, dueTime, dueZone, repeat, repeatStart, repeatFrom } = task;
    if (!due && !repeat && repeatFrom !== 'completion') return UNSCHEDULED;
    const key = JSON.stringify([due, dueTime, dueZone, repeat, repeatStart, repeatFrom]);
    if (!known.has(key)) {
      try {
        known.set(
          key,
          settle({ due, dueTime, dueZone, repeatFrom, ...parse(Repeat, { repeat, repeatStart }) }),
        );
      } catch (error) {
        reasonOf(error);
        known.set(key, null);
      }
    }
    const schedule = known.get(key);
    if (!schedule) draft.setAside(task, 'Repeat', repeat ?? '');
    return schedule ?? settle(due ? { due, dueTime, dueZone } : {});
  };

  return (task) => {
    const [schedule, { start }] = [withoutStart(task), task];
    if (!start) return schedule;
    if (start <= (schedule.due ?? start)) return { ...schedule, start };
    addExtra(task, 'Start', start);
    draft.warn(
      task.line,
      msg`“${{ title: shorten(task.descr) }}” starts after it is due, so its start is in the notes.`,
    );
    return schedule;
  };
}
