import { msg } from '@lingui/core/macro';
import { LIMITS } from '../../../client/domain/limits';
import type { Message } from '../../../client/domain/messages/i18n';
import { shorten } from '../../../client/domain/values/text';
import { addExtra, Draft, type DraftTask } from '../draft';

const CANNOT_WAIT = {
  elsewhere: msg`“{title}” cannot wait for “{blocker}”, which is in another project. Its notes say so.`,
  tooMany: msg`“{title}” cannot wait for “{blocker}”, since it waits for too many. Its notes say so.`,
  circle: msg`“{title}” cannot wait for “{blocker}”, since that would make a circle. Its notes say so.`,
};

/** Keeps the links that the rules allow among one project's tasks, and names the others in the notes. */
export function mendDependencies(tasks: DraftTask[], draft: Draft): void {
  const own = new Set(tasks);
  const cut = (task: DraftTask, blocker: DraftTask, warning: Message) => {
    task.blockers = task.blockers?.filter((each) => each !== blocker);
    addExtra(task, 'Waits for', blocker.descr);
    const values = { title: shorten(task.descr), blocker: shorten(blocker.descr) };
    draft.warn(task.line, { ...warning, values });
  };

  const waiting = tasks.filter(({ blockers }) => blockers);
  for (const task of waiting) {
    task.blockers = [...new Set(task.blockers)];
    for (const blocker of task.blockers.filter((each) => !own.has(each)))
      cut(task, blocker, CANNOT_WAIT.elsewhere);
    for (const blocker of task.blockers.slice(LIMITS.taskBlockers))
      cut(task, blocker, CANNOT_WAIT.tooMany);
  }

  // This walk keeps its own stack, since a chain can be as long as the file.
  const [entered, left] = [new Set<DraftTask>(), new Set<DraftTask>()];
  const stack = waiting.toReversed();
  for (let task = stack.at(-1); task; task = stack.at(-1)) {
    if (entered.has(task)) {
      left.add(task);
      stack.pop();
      continue;
    }
    entered.add(task);
    for (const blocker of task.blockers ?? []) {
      if (!entered.has(blocker)) stack.push(blocker);
      else if (!left.has(blocker)) cut(task, blocker, CANNOT_WAIT.circle);
    }
  }
}
