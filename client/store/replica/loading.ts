import { commentsPerPage } from '../../domain/comments/comments';
import type { HistoryPage } from '../../domain/history/entries';
import { isId } from '../../domain/ids';
import { PAGE_ROWS } from '../../domain/lists/lists';
import type { Position } from '../../domain/lists/order';
import type { RowRequest } from '../../domain/sync/pull';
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

/** Brings the whole replica up to date, and adds the requested rows to it. */
export function pull(requests: RowRequest[] = []): Thunk<Promise<void>> {
  return (dispatch, getState, { api, pulls }) =>
    pulls.add(requests, async (allRequests) => {
      const state = getState();
      const { epoch } = state.replica;
      const settled = state.outbox
        .filter(({ accepted }) => accepted)
        .map(({ command }) => command.id);
      const sent = Date.now();
      const reply = await api.pull({
        epoch,
        cursors: cursorsOf(state),
        wants: allRequests,
        isPaged: true,
      });
      dispatch(serverClockRead({ serverTime: Date.parse(reply.now), sent, received: Date.now() }));
      dispatch(
        pulled({
          reply,
          settled: reply.isPartial ? [] : settled,
          epochChanged: reply.epoch !== epoch,
        }),
      );
    });
}

/** Loads the first projects, and the one that a page is about. `pid` may come unchecked from an address. */
export function loadProjects(pid?: string): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const { epoch, copies, isPartial } = getState().replica;
    const isLacking = isId(pid) && !Object.hasOwn(copies, pid);
    if (epoch === null || (isPartial && isLacking))
      await dispatch(fetchIfReachable(isLacking ? [{ kind: 'project', pid }] : []));
  };
}

/** Asks the server about projects, unless the store holds them all and can tell by itself. */
export function loadIfPartial(request: RowRequest): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const { epoch, isPartial } = getState().replica;
    if (epoch === null || isPartial) await dispatch(fetchIfReachable([request]));
  };
}

/** Loads a page of the projects, or of those whose names have the words of `q`. */
export function loadProjectPage(after: Position, q?: string): Thunk<Promise<void>> {
  return loadIfPartial({ kind: 'projects', after, q });
}

export function loadWindow(window: TaskWindow): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const state = getState();
    const missing = missingFrom(Object.values(selectCopies(state)), window);
    // A store cannot tell what it lacks of projects that it does not know yet.
    const { query, after, size } = window;
    const { epoch, isPartial, copies } = state.replica;
    if (epoch === null || (isPartial && !Object.hasOwn(copies, query.pid ?? '')))
      await dispatch(fetchIfReachable([{ kind: 'query', query, after, limit: size }]));
    else if (missing) await dispatch(fetchIfReachable([missing]));
  };
}

/** Loads a task with the tasks above, below and linked to it, and a page of its comments. */
export function loadTask(tid: string, commentsBefore?: string): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    if (!isId(tid) || selectHoldsTask(getState(), tid, commentsBefore)) return;
    await dispatch(fetchIfReachable([{ kind: 'task', tid, commentsBefore }]));
  };
}

export function selectHoldsTask(state: State, tid: string, commentsBefore?: string): boolean {
  const task = selectTask(state, undefined, tid);
  const copy = task && selectCopy(state, task.pid);
  if (!task || !copy) return false;
  const { length } = liveCommentsIn(copy.comments, tid);
  // A search or a colleague's edit brings single old comments, so an earlier page may have holes.
  const holdsComments =
    length >= task.comments || (!commentsBefore && length >= commentsPerPage(commentsBefore));
  return holdsComments && holdsFamily(copy.tasks, task) && holdsLinks(copy.tasks, task);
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
export function fetchIfReachable(requests: RowRequest[]): Thunk<Promise<void>> {
  return runIfReachable(pull(requests));
}

export function runIfReachable(request: Thunk<Promise<void>>): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    if (getState().connection.trouble?.status === 0) return;
    try {
      await dispatch(request);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      dispatch(requestFailed(error.reason));
    }
  };
}

/** A project that only the outbox holds has cursor 0, which fetches all of it once it exists. */
function cursorsOf(state: State): Record<string, number> {
  const copies = Object.entries({ ...selectCopies(state), ...state.replica.copies });
  return Object.fromEntries(copies.map(([pid, { cursor }]) => [pid, cursor]));
}
