import { RECENT_COMMENTS } from '../../domain/comments/comments';
import type { HistoryPage } from '../../domain/history/entries';
import { isId } from '../../domain/ids';
import { PAGE_ROWS } from '../../domain/lists/lists';
import type { Want } from '../../domain/sync/pull';
import { ApiError } from '../api';
import { pulled } from '../events';
import { holdsLinks } from '../lists/dependencies';
import { holdsFamily } from '../lists/subtasks';
import { missingFrom, type TaskWindow } from '../lists/taskWindow';
import type { State } from '../reducer';
import { selectCalendar, selectCopies, selectCopy, selectTask } from '../selectors';
import { requestFailed } from '../session/connection';
import { serverClockRead } from '../session/session';
import type { Thunk } from '../store';
import { liveCommentsIn } from './commentMap';

/** Brings the whole replica up to date, and adds the wanted rows to it. */
export function pull(wants: Want[] = []): Thunk<Promise<void>> {
  return (dispatch, getState, { api, pulls }) =>
    pulls.add(wants, async (allWants) => {
      const state = getState();
      const { epoch } = state.replica;
      const settled = state.outbox
        .filter(({ accepted }) => accepted)
        .map(({ command }) => command.id);
      const sent = Date.now();
      const reply = await api.pull({ epoch, cursors: cursorsOf(state), wants: allWants });
      dispatch(serverClockRead({ serverTime: Date.parse(reply.now), sent, received: Date.now() }));
      dispatch(pulled({ reply, settled, epochChanged: reply.epoch !== epoch }));
    });
}

export function loadProjects(): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    if (getState().replica.epoch === null) await dispatch(fetchIfReachable([]));
  };
}

export function loadWindow(window: TaskWindow): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const state = getState();
    const missing = missingFrom(Object.values(selectCopies(state)), window);
    // Before its first pull a store knows of no project, and so of nothing that it lacks.
    const { query, after, size } = window;
    if (state.replica.epoch === null)
      await dispatch(fetchIfReachable([{ kind: 'query', query, after, limit: size }]));
    else if (missing) await dispatch(fetchIfReachable([missing]));
  };
}

/** Loads a task with the tasks above, below and linked to it, and its latest comments or all of them. */
export function loadTask(tid: string, allComments = false): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    if (!isId(tid) || selectHoldsTask(getState(), tid, allComments)) return;
    await dispatch(fetchIfReachable([{ kind: 'task', tid, allComments }]));
  };
}

export function selectHoldsTask(state: State, tid: string, allComments: boolean): boolean {
  const task = selectTask(state, undefined, tid);
  const copy = task && selectCopy(state, task.pid);
  if (!task || !copy) return false;
  const wanted = allComments ? task.comments : Math.min(task.comments, RECENT_COMMENTS);
  return (
    holdsFamily(copy.tasks, task) &&
    holdsLinks(copy.tasks, task) &&
    liveCommentsIn(copy.comments, tid).length >= wanted
  );
}

export function loadHistory(page: HistoryPage): Thunk<Promise<void>> {
  return fetchIfReachable([{ kind: 'history', ...page }]);
}

export function loadNotifications(before: number): Thunk<Promise<void>> {
  return fetchIfReachable([{ kind: 'notifications', before }]);
}

export function loadOccurrences(after: string): Thunk<Promise<void>> {
  return fetchIfReachable([{ kind: 'occurrences', after }]);
}

export function loadTrend(pid: string): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const { today, zone } = selectCalendar(getState());
    await dispatch(fetchIfReachable([{ kind: 'trend', pid, today, zone }]));
  };
}

export function loadTrash(after: string): Thunk<Promise<void>> {
  // The extra row tells whether there is another page.
  return fetchIfReachable([{ kind: 'trash', after, limit: PAGE_ROWS + 1 }]);
}

/** Once the server is known to be unreachable, pages show what the store has without waiting. */
export function fetchIfReachable(wants: Want[]): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    if (getState().connection.trouble?.status === 0) return;
    try {
      await dispatch(pull(wants));
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      dispatch(requestFailed({ status: error.status, detail: error.message }));
    }
  };
}

/** A project that only the outbox holds has cursor 0, which fetches all of it once it exists. */
function cursorsOf(state: State): Record<string, number> {
  const copies = Object.entries({ ...selectCopies(state), ...state.replica.copies });
  return Object.fromEntries(copies.map(([pid, { cursor }]) => [pid, cursor]));
}
