import type { State } from '../reducer';
import { selectCanEditTask } from '../selectors';

/** Returns the tasks that a gesture on one row acts on: the selection, if the row is a part of it. */
export function selectTargetsOf(state: State, tid: string): string[] {
  const { selection } = state;
  return selection.includes(tid)
    ? selection.filter((each) => selectCanEditTask(state, each))
    : [tid];
}
