import { LIMITS } from '../domain/limits';
import { LIST_START } from '../domain/order';
import { MAX_WANTED_ROWS, MAX_WANTS, type Want } from '../domain/pull';
import { fetchIfReachable } from '../store/loading';
import type { State } from '../store/reducer';
import type { AppStore } from '../store/store';
import { selectMissingRows } from '../store/taskWindow';
import { selectProjects } from '../store/view';
import { watch, whenIdle } from './watch';

const START_AFTER_MS = 500;

/** Fetches the open tasks that the store lacks, a portion at a time, so that they are there offline. */
export function fillInBackground(store: AppStore, signal: AbortSignal): void {
  let isBusy = false;

  function schedule() {
    if (isBusy) return;
    isBusy = true;
    whenIdle(() => void fill(), START_AFTER_MS);
  }

  async function fill() {
    const state = store.getState();
    const wants = signal.aborted || state.connection.trouble ? [] : nextPortion(state);
    if (wants.length > 0) await store.dispatch(fetchIfReachable(wants));
    if (store.getState().replica === state.replica) isBusy = false;
    else whenIdle(() => void fill(), 0);
  }

  schedule();
  watch(store, ({ replica }) => replica, schedule, signal);
  watch(store, ({ connection }) => connection, schedule, signal);
}

/** Projects count towards the bound in the order of the sidebar. */
export function nextPortion(state: State): Want[] {
  const wants: Want[] = [];
  let [bound, portion] = [LIMITS.offlineTasks as number, MAX_WANTED_ROWS];
  for (const { pid, pending } of selectProjects(state)) {
    if (bound <= 0 || portion <= 0 || wants.length === MAX_WANTS) break;
    // One more than there are, to reach the end of the list.
    const size = Math.min(pending + 1, bound);
    const missing = selectMissingRows(state, { pid, show: 'open', after: LIST_START, size });
    bound -= pending;
    if (!missing) continue;
    wants.push({ ...missing, limit: Math.min(missing.limit, portion) });
    portion -= missing.limit;
  }
  return wants;
}
