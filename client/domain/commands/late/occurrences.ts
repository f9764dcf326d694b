import type { Task } from '../../rows';
import type { Context } from '../effect';
import { ancestorsOf } from '../family';
import { ask, type Reading } from '../questions';
import { tooLate, unseenOn } from './unseen';

// A repeating task is one row for many occurrences. A late command is about the occurrence that its
// user saw.

/**
 * Tells whether the occurrence on `due` has been completed, and the task has gone on to another.
 * Throws if the task left that date in any other way, since the tick would be lost or misplaced.
 */
export function* isOccurrenceDone(task: Task, due: string, { seen }: Context): Reading<boolean> {
  const changes = yield* ask('dateChanges', task.tid);
  const left = changes.findIndex(
    ({ previous, current }) => previous.due === due && current.due !== due,
  );
  const since = changes.slice(0, left + 1);
  const count = (wanted: string) => since.filter(({ type }) => type === wanted).length;
  if (count('task/complete') > count('task/rewind')) return true;
  // A task that no longer repeats has one occurrence, whatever its date.
  if (task.repeat === null) return false;
  // A program may name a date that the task never had.
  if (left < 0 && !seen) return true;
  throw tooLate('repeat.dateChanged');
}

/** Refuses a change that was meant for an occurrence which someone has completed since. */
export function* refuseLaterOccurrence(tasks: Task[], context: Context): Reading<void> {
  const unseen = yield* unseenOn(
    tasks.filter(({ repeat }) => repeat),
    context,
  );
  if (unseen.some(({ type, previous }) => type === 'task/complete' && previous.due))
    throw tooLate('repeat.occurrenceCompleted');
}

/**
 * Refuses a subtask's change that was meant for an earlier occurrence of a task above it, since the
 * subtasks of a repeating task begin anew with each occurrence.
 */
export function* refuseLaterParentOccurrence(subtask: Task, context: Context): Reading<void> {
  if (context.seen) yield* refuseLaterOccurrence(yield* ancestorsOf(subtask), context);
}
