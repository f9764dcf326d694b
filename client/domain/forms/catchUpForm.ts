import * as v from 'valibot';
import { planPushBack } from '../calendars/catchUp';
import type { UncheckedIntent } from '../commands/commandTypes';
import { liveProject } from '../commands/lookups';
import { ask, type Reading } from '../commands/questions';
import { LIMITS } from '../limits';
import { Refusal } from '../refusal';
import { parse } from '../values/parse';
import { Flag, Id } from '../values/schemas';
import { formatCount } from '../values/text';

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
    throw new Refusal(
      422,
      `Nothing was pushed back, since ${formatCount(pushed.size)} tasks would move, and at most ${formatCount(LIMITS.pushedTasks)} can at once. Remove a link, and push back each part of the plan by itself.`,
    );
  return Array.from(pushed, ([task, { tid, start, due }]) => ({
    type: 'task/edit',
    args: { tid, start, due, was: { start: task.start, due: task.due, completedAt: null } },
  }));
}
