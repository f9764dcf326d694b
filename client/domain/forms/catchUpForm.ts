import * as v from 'valibot';
import { planPushBack } from '../calendars/catchUp';
import type { UncheckedIntent } from '../commands/commandTypes';
import { liveProject } from '../commands/lookups';
import { ask, type Reading } from '../commands/questions';
import { LIMITS } from '../limits';
import { refusal } from '../refusal';
import { parse } from '../values/parse';
import { Flag, Id } from '../values/schemas';

const CatchUpForm = v.object({ pid: Id, tid: v.optional(Id), workdays: v.optional(Flag) });

/** Moves the tasks that begin too early. Each edit names the dates that it replaces. */
export function* catchUpIntents(args: unknown): Reading<UncheckedIntent[]> {
  const { pid, tid: from, workdays } = parse(CatchUpForm, args);
  yield* liveProject(pid);
  const { zone } = yield* ask('profile', false);
  const tasks = yield* ask('tasks', { pid });
  const pushed = planPushBack(tasks, zone, { from, workdays });
  // A push cannot stop halfway, since the next one would not know which subtasks are still to follow.
  if (pushed.size > LIMITS.pushedTasks)
    throw refusal(422, 'pushBack.tooMany', { count: pushed.size, limit: LIMITS.pushedTasks });
  return Array.from(pushed, ([task, { tid, start, due }]) => ({
    type: 'task/edit',
    args: { tid, start, due, was: { start: task.start, due: task.due, completedAt: null } },
  }));
}
