import type { Args, Intent } from '../../domain/commands/commandTypes';
import type { FormType } from '../../domain/forms/submission';
import { newId } from '../../domain/ids';
import type { Task } from '../../domain/rows';
import { ancestorsIn } from '../lists/subtasks';
import type { State } from '../reducer';
import { selectionUsed } from '../screen/selection';
import { selectCopy, selectTask } from '../selectors';
import type { Thunk } from '../store';
import { act, submitForm } from './commands';

// The keyboard, the palette, drops and the bulk bar share these actions. Each is one gesture.

export type Destination = Omit<Args<'task/move'>, 'tid' | 'was'>;

/** Completes the tasks, or reopens them if all are completed. */
export function toggleCompleted(tids: string[]): Thunk {
  return onTasks(tids, (tasks) =>
    tasks.every(({ completedAt }) => completedAt)
      ? tasks.map(({ tid }) => ({ type: 'task/reopen', args: { tid } }))
      : tasks.map(({ tid, due }) => ({
          type: 'task/complete',
          args: { tid, due: due ?? undefined },
        })),
  );
}

export function scheduleTasks(tids: string[], day: string | null): Thunk {
  return onTasks(tids, (tasks) =>
    tasks.map(({ tid }) => ({ type: 'task/schedule', args: { tid, day } })),
  );
}

export function editTasks(tids: string[], fields: Omit<Args<'task/edit'>, 'tid'>): Thunk {
  return onTasks(tids, (tasks) =>
    tasks.map(({ tid }) => ({ type: 'task/edit', args: { tid, ...fields } })),
  );
}

/** Sends one form for all the tasks, so that it means the same as it does without JavaScript. */
export function submitForTasks(type: FormType, tids: string[], args: object): Thunk {
  return (dispatch) => {
    dispatch(selectionUsed(tids));
    dispatch(submitForm({ type, args: { ...args, tids }, typed: null, next: null }));
  };
}

export function duplicateTasks(tids: string[]): Thunk {
  return onTasks(tids, (tasks, state) =>
    topmost(tasks, state).map(({ tid }) => ({
      type: 'task/duplicate',
      args: { tid, copy: newId() },
    })),
  );
}

export function deleteTasks(tids: string[]): Thunk {
  return onTasks(tids, (tasks, state) =>
    topmost(tasks, state).map(({ tid }) => ({ type: 'task/delete', args: { tid } })),
  );
}

/** Runs the intents as one gesture, which ends the selection. */
export function onTasks(
  tids: string[],
  intentsFor: (tasks: Task[], state: State) => Intent[],
): Thunk {
  return (dispatch, getState) => {
    const tasks = tids.flatMap((tid) => selectTask(getState(), undefined, tid) ?? []);
    dispatch(selectionUsed(tids));
    dispatch(act(intentsFor(tasks, getState())));
  };
}

/** Leaves out the subtasks of other listed tasks, since they go along with their parent anyway. */
export function topmost(tasks: Task[], state: State): Task[] {
  const all = new Set(tasks);
  return tasks.filter(
    (task) =>
      !ancestorsIn(selectCopy(state, task.pid)?.tasks ?? [], task).some((each) => all.has(each)),
  );
}
