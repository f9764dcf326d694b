import type { Submission } from '../../domain/forms/submission';
import { listOf, MAX_REQUESTED_ROWS } from '../../domain/lists/lists';
import { LIST_START } from '../../domain/lists/order';
import { refusal } from '../../domain/refusal';
import { fetchIfReachable } from '../replica/loading';
import { isWhole, reach } from '../replica/ranges';
import type { State } from '../reducer';
import { selectCopy } from '../selectors';
import type { Thunk } from '../store';
import { submitForm } from './commands';
import { refuseForm } from './refusedForms';

/**
 * Sends the form of a push once the store holds every open task of the project. A push on only some
 * would leave subtasks behind, and a second one could not tell that they were to go along.
 */
export function pushBack(pid: string, submission: Submission): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    let asked: string | undefined;
    while (selectLacksOpenTasks(getState(), pid)) {
      const after = reach(selectCopy(getState(), pid)?.ranges.open ?? [], LIST_START);
      if (after === asked) {
        dispatch(
          refuseForm({ typed: null, reason: refusal(503, 'pushBack.tasksNotLoaded').reason }),
        );
        return;
      }
      asked = after;
      await dispatch(
        fetchIfReachable([{ kind: 'list', pid, show: 'open', after, limit: MAX_REQUESTED_ROWS }]),
      );
    }
    dispatch(submitForm(submission));
  };
}

function selectLacksOpenTasks(state: State, pid: string): boolean {
  const copy = selectCopy(state, pid);
  if (!copy || isWhole(copy.ranges.open)) return false;
  return copy.tasks.filter((task) => listOf(task) === 'open').length < copy.project.pending;
}
