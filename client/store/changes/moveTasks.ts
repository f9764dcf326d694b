import type { Intent } from '../../domain/commands/commandTypes';
import { MAX_ROW_REQUESTS } from '../../domain/lists/lists';
import { refusal } from '../../domain/refusal';
import type { Task } from '../../domain/rows';
import { holdsLinks } from '../lists/dependencies';
import { holdsSubtasks, outlineOf } from '../lists/subtasks';
import type { State } from '../reducer';
import { fetchIfReachable } from '../replica/loading';
import type { TaskTable } from '../replica/taskTable';
import { selectCopy, selectTask } from '../selectors';
import type { Thunk } from '../store';
import { refuseForm } from './refusedForms';
import { onTasks, topmost, type Destination } from './taskActions';

/** A held task that leaves its project. `top` heads its family, and `table` holds that project. */
interface Traveller {
  task: Task;
  top: Task;
  table: TaskTable;
}

/**
 * Moves the first task to the destination, and each further one after the one before it. The gesture
 * and its undo can only make those links again whose two tasks are held, so it first fetches the rest.
 */
export function moveTasks(tids: string[], destination: Destination): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const asked = new Set<string>();
    for (;;) {
      const travellers = selectTravellers(getState(), tids, destination);
      const wanted = findIncomplete(travellers)
        .filter((tid) => !asked.has(tid))
        .slice(0, MAX_ROW_REQUESTS);
      if (wanted.length === 0) {
        if (mayLoseLink(travellers))
          dispatch(refuseForm({ typed: null, reason: refusal(503, 'move.tasksNotLoaded').reason }));
        else dispatch(moveAndLink(tids, destination, linksAmong(travellers)));
        return;
      }
      for (const tid of wanted) asked.add(tid);
      await dispatch(fetchIfReachable(wanted.map((tid) => ({ kind: 'task', tid }))));
    }
  };
}

function moveAndLink(tids: string[], destination: Destination, links: Intent[]): Thunk {
  return onTasks(tids, (tasks, state) => [
    ...topmost(tasks, state).map(({ tid }, index, all): Intent => ({
      type: 'task/move',
      args: index === 0 ? { tid, ...destination } : { tid, after: all[index - 1]?.tid },
    })),
    ...links,
  ]);
}

function selectTravellers(state: State, tids: string[], { pid }: Destination): Traveller[] {
  const leaving = tids
    .flatMap((tid) => selectTask(state, undefined, tid) ?? [])
    .filter((task) => pid && task.pid !== pid);
  return topmost(leaving, state).flatMap((top) => {
    const table = selectCopy(state, top.pid)?.tasks ?? [];
    return outlineOf(table, top, () => true).map(({ task }) => ({ task, top, table }));
  });
}

/** Returns the ids of the travellers whose subtasks or linked tasks are not all held. */
function findIncomplete(travellers: Traveller[]): string[] {
  return travellers
    .filter(({ task, table }) => !holdsSubtasks(table, task) || !holdsLinks(table, task))
    .map(({ task }) => task.tid);
}

/** Tells whether a task that is linked to one family may be a missing subtask of another. */
function mayLoseLink(travellers: Traveller[]): boolean {
  const partial = travellers.filter(
    ({ task, top, table }) => task === top && !holdsSubtasks(table, top),
  );
  return travellers.some(
    ({ task, top, table }) =>
      partial.some((other) => other.top !== top && other.top.pid === top.pid) &&
      !holdsLinks(table, task),
  );
}

/** Families leave a project one by one, which cuts the links between them, so those are made again. */
function linksAmong(travellers: Traveller[]): Intent[] {
  const topOf = new Map(travellers.map(({ task, top }) => [task.tid, top]));
  return travellers.flatMap(({ task: { tid, blockedBy }, top }) =>
    blockedBy
      .filter((add) => (topOf.get(add) ?? top) !== top)
      .map((add): Intent => ({ type: 'task/block', args: { tid, add } })),
  );
}
