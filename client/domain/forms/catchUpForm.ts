import * as v from 'valibot';
import { delaysAmong } from '../calendars/catchUp';
import type { UncheckedIntent } from '../commands/commandTypes';
import { liveProject } from '../commands/lookups';
import { ask, type Reading } from '../commands/questions';
import { shiftedDays } from '../commands/schedule';
import { LIMITS } from '../limits';
import { parse } from '../values/parse';
import { Id } from '../values/schemas';

const CatchUpForm = v.object({ pid: Id, tid: v.optional(Id) });

/** Moves the tasks that begin too early. Each edit names the dates that it replaces. */
export function* catchUpIntents(args: unknown): Reading<UncheckedIntent[]> {
  const { pid, tid } = parse(CatchUpForm, args);
  yield* liveProject(pid);
  const { zone } = yield* ask('profile', false);
  const delays = delaysAmong(yield* ask('tasks', { pid, all: true }), zone, tid);
  return [...delays].slice(0, LIMITS.batchCommands).map(([task, days]) => ({
    type: 'task/edit',
    args: { tid: task.tid, ...shiftedDays(task, days), was: { start: task.start, due: task.due } },
  }));
}
