import type { RowRequest } from '../domain/sync/pull';
import { portionPulled } from '../store/replica/replica';
import { selectCopies } from '../store/selectors';
import type { Thunk } from '../store/store';

/**
 * Pulls only some projects. A whole pull names every project that the tab holds, and so a first
 * visit that used nothing else would take quadratic time.
 */
export function pullPortion(only: string[], requests: RowRequest[] = []): Thunk<Promise<void>> {
  return (dispatch, getState, { api, pulls }) =>
    pulls.addUnmerged(async () => {
      const { epoch, copies } = getState().replica;
      const cursors: Record<string, number> = {};
      for (const pid of only) {
        // A project that only the outbox holds has cursor 0, which fetches all of it.
        const copy = copies[pid] ?? selectCopies(getState())[pid];
        if (copy) cursors[pid] = copy.cursor;
      }
      dispatch(
        portionPulled(await api.pull({ epoch, cursors, wants: requests, only, isPaged: true })),
      );
    });
}
