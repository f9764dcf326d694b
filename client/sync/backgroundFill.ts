import { LIMITS } from '../domain/limits';
import { listOf, MAX_REQUESTED_LISTS } from '../domain/lists/lists';
import { LIST_END, LIST_START, positionOf } from '../domain/lists/order';
import { isActive } from '../domain/projects';
import type { OpenList, RowRequest } from '../domain/sync/pull';
import type { State } from '../store/reducer';
import { pull, runIfReachable } from '../store/replica/loading';
import { reach } from '../store/replica/ranges';
import { selectProjects } from '../store/selectors';
import type { AppStore } from '../store/store';
import { pullPortion } from './pullPortion';
import { watch, whenIdle } from './watch';

const START_AFTER_MS = 500;
/** About so many tasks fit into one reply. */
const PORTION = 750;

/** Fetches the open tasks and their comments that the store lacks, a portion at a time, for use offline. */
export function fillInBackground(store: AppStore, signal: AbortSignal): void {
  let isBusy = false;

  function schedule() {
    if (isBusy) return;
    isBusy = true;
    whenIdle(() => void fill(), START_AFTER_MS);
  }

  async function fill() {
    const state = store.getState();
    const requests = signal.aborted || state.connection.trouble ? [] : nextPortion(state);
    const pids = requests
      .flatMap((request) => (request.kind === 'openLists' ? request.lists : []))
      .map(({ pid }) => pid);
    if (requests.length > 0)
      await store.dispatch(
        runIfReachable(pids.length > 0 ? pullPortion(pids, requests) : pull(requests)),
      );
    if (store.getState().replica === state.replica) isBusy = false;
    else whenIdle(() => void fill(), 0);
  }

  schedule();
  watch(store, ({ replica }) => replica, schedule, signal);
  watch(store, ({ connection }) => connection, schedule, signal);
}

/** Projects count towards the offline limit in the sidebar's order, with archived ones last. */
export function nextPortion(state: State): RowRequest[] {
  const lists: OpenList[] = [];
  let [bound, portion] = [LIMITS.offlineTasks as number, PORTION];
  const projects = selectProjects(state).toSorted(
    (a, b) => Number(!isActive(a)) - Number(!isActive(b)),
  );
  for (const { pid, pending } of projects) {
    if (bound <= 0 || portion <= 0 || lists.length === MAX_REQUESTED_LISTS) break;
    // Asking for one more task than there are reaches the end of the list.
    const size = Math.min(pending + 1, bound);
    bound -= pending;

    const copy = state.replica.copies[pid];
    const after = copy ? reach(copy.ranges.open, LIST_START) : LIST_END;
    if (after === LIST_END) continue;
    const held = (copy?.tasks ?? []).filter(
      (task) => listOf(task) === 'open' && positionOf(task) <= after,
    );
    const limit = Math.min(size - held.length, portion);
    if (limit <= 0) continue;
    lists.push({ pid, after, limit });
    portion -= limit;
  }
  return lists.length > 0 ? [{ kind: 'openLists', lists }] : nextComments(state);
}

function nextComments({ replica }: State): RowRequest[] {
  const gaps = Object.values(replica.copies).flatMap(({ project: { pid }, commentGaps = {} }) =>
    Object.entries(commentGaps).map(([tid, before]): RowRequest => ({
      kind: 'comments',
      pid,
      tid,
      before,
    })),
  );
  return gaps.slice(0, 1);
}
