import type { Intent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import { ancestorsOf } from '../commands/family';
import { ask, type Activity, type Reading } from '../commands/questions';
import { LIMITS } from '../limits';
import { isInbox } from '../projects';
import { refusal } from '../refusal';
import { isDeparture } from './entries';
import { isRevertible } from './revertible';
import { projectReversal } from './revertProject';
import { taskReversal } from './revertTask';

/**
 * Orders the entries of one command for their revert: the project before its tasks, and a task before
 * its subtasks. Tasks that are to be completed again come last, since that completes all under them.
 * So of those, a subtask that has a time of its own comes before its parent.
 */
export function* inRevertOrder<Entry extends Activity>(entries: Entry[]): Reading<Entry[]> {
  const isCreation = ({ tid, pid, previous }: Activity) =>
    !tid && !isInbox(pid) && Object.keys(previous).length === 0;
  // A project goes to the trash with all its tasks.
  if (entries.some(isCreation)) return entries.filter(isCreation);

  const times = new Map<string | null, unknown>(
    entries.map(({ tid, previous }) => [tid, previous.completedAt]),
  );
  const last = 3 * (LIMITS.subtaskDepth + 1);
  const places = new Map<Entry, number>();
  for (const entry of entries.filter((each) => !isDeparture(each))) {
    const found = entry.tid ? yield* ask('task', entry.tid) : undefined;
    const depth = found ? (yield* ancestorsOf(found.task)).length : -1;
    const { completedAt } = entry.previous;
    const isWithParent = completedAt === times.get(found?.task.parent ?? null);
    places.set(entry, !completedAt ? depth : isWithParent ? last : last - 1 - depth);
  }
  return [...places].sort(([, a], [, b]) => a - b).map(([entry]) => entry);
}

export function* reversalOf(entry: Activity, isMain: boolean, context: Context): Reading<Intent[]> {
  if (!isRevertible(entry)) throw refusal(409, 'revert.notPossible');
  return entry.tid ? yield* taskReversal(entry, isMain, context) : projectReversal(entry);
}
