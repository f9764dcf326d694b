import {
  byMatchOrder,
  covers,
  matcherFor,
  type Match,
  type TaskQuery,
} from '../../domain/lists/taskQuery';
import type { Task } from '../../domain/rows';
import type { State } from '../reducer';
import { selectCopy, selectTask } from '../selectors';

/** Returns the tasks that were just added, and that a query puts after a match, in its order. */
export function selectAddedAfter(state: State, query: TaskQuery, last: Match | undefined): Task[] {
  if (!last) return [];
  const matches = state.justAdded.flatMap((tid) => {
    const task = selectTask(state, query.pid, tid);
    const copy = task && selectCopy(state, task.pid);
    const match =
      copy && covers(query, copy.project) && matcherFor(query, copy.project, copy.comments)(task);
    return match && byMatchOrder(match, last) > 0 ? match : [];
  });
  return matches.sort(byMatchOrder).map(({ task }) => task);
}
