import { isId } from '../domain/ids';
import { PAGE_ROWS } from '../domain/lists';
import type { Want } from '../domain/pull';
import { ApiError } from './api';
import { requestFailed } from './connection';
import { pulled } from './events';
import type { State } from './reducer';
import type { Thunk } from './store';
import { selectMissingRows, type TaskWindow } from './taskWindow';
import { selectCopies, selectTask } from './view';

/** Brings the whole replica up to date, and adds the wanted rows to it. */
export function pull(wants: Want[] = []): Thunk<Promise<void>> {
  return (dispatch, getState, { api, pulls }) =>
    pulls.add(wants, async (allWants) => {
      const state = getState();
      const { epoch } = state.replica;
      const settled = state.outbox
        .filter(({ accepted }) => accepted)
        .map(({ command }) => command.id);
      const reply = await api.pull({ epoch, cursors: cursorsOf(state), wants: allWants });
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
    const missing = isId(window.pid) && selectMissingRows(getState(), window);
    if (missing) await dispatch(fetchIfReachable([missing]));
  };
}

export function loadTask(pid: string, tid: string): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    if (!isId(tid) || selectTask(getState(), pid, tid)) return;
    await dispatch(fetchIfReachable([{ kind: 'task', tid }]));
  };
}

export function loadTrash(after: string): Thunk<Promise<void>> {
  // The extra row tells whether there is another page.
  return fetchIfReachable([{ kind: 'trash', after, limit: PAGE_ROWS + 1 }]);
}

/** Without a server, pages show what the store has, and do not wait to find out again. */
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

/** A project that only the outbox holds has the cursor 0, which fetches all of it once it exists. */
function cursorsOf(state: State): Record<string, number> {
  const copies = Object.entries({ ...selectCopies(state), ...state.replica.copies });
  return Object.fromEntries(copies.map(([pid, { cursor }]) => [pid, cursor]));
}
