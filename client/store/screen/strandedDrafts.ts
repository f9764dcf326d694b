import { derivedId, isId } from '../../domain/ids';
import { LIMITS } from '../../domain/limits';
import { readerOf } from '../changes/reader';
import { ancestorsIn } from '../lists/subtasks';
import type { State } from '../reducer';
import { fetchIfReachable } from '../replica/loading';
import { selectCalendar, selectCanEdit, selectCopy, selectData } from '../selectors';
import { SIGNED_OUT } from '../session/connection';
import type { Thunk } from '../store';
import { decisionsBeside, draftsDiscarded, draftsRestored, handBack, setAside } from './drafts';

/**
 * Matches the key of an add box's text or of a project's description, with the task, section, project
 * or day that the box is in. The named boxes never go.
 */
const BOX = /^(?:add|project):(?!(?:anywhere|calendar|new|page|shared\w*)\/)([\w-]+)\/descr$/;
const DAY = /^\d{4}-\d\d-\d\d$/;

/** Returns the keys of the texts whose box can still be opened, as one string that is cheap to compare. */
export function selectReachableDrafts(state: State): string {
  const isReachable = (key: string) => {
    const [, place] = BOX.exec(key) ?? [];
    return place !== undefined && canAddTo(state, place);
  };
  return Object.keys(state.drafts).filter(isReachable).join(' ');
}

/** Hands the tray each text whose box has gone since `before` was selected. */
export function setStrandedDraftsAside(before: string): Thunk {
  return (dispatch, getState) => {
    // A tab without a session drops its replica, but the boxes are back after the next sign-in.
    if (getState().connection.trouble?.status === SIGNED_OUT) return;
    const reachable = selectReachableDrafts(getState()).split(' ');
    for (const key of before.split(' ')) {
      const { drafts, session } = getState();
      const { value, id: draftId = '' } = drafts[key] ?? {};
      if (!value || reachable.includes(key)) continue;
      // Every tab does this, and the same id makes it one entry.
      const id = derivedId(session.uid, `${key} ${draftId} ${value}`);
      dispatch(draftsRestored(handBack(setAside(value, id))));
      dispatch(draftsDiscarded([key, decisionsBeside(key)]));
    }
  };
}

/** Hands the tray each text whose box has gone unseen. Its task may only be missing from the replica, so the server is asked first. */
export function setOldDraftsAside(): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    for (const key of Object.keys(getState().drafts)) {
      const [, place] = BOX.exec(key) ?? [];
      if (place === undefined || canAddTo(getState(), place)) continue;
      await dispatch(fetchIfReachable(isId(place) ? [{ kind: 'task', tid: place }] : []));
      const { connection, replica } = getState();
      if (!connection.trouble && !replica.isPartial) dispatch(setStrandedDraftsAside(key));
    }
  };
}

function canAddTo(state: State, place: string): boolean {
  if (DAY.test(place)) return place >= selectCalendar(state).today;
  if (selectCanEdit(state, place)) return true;
  const reader = readerOf(selectData(state));
  const task = reader.task(place)?.task;
  if (task) {
    const depth = ancestorsIn(selectCopy(state, task.pid)?.tasks ?? [], task).length;
    return !task.deletedAt && selectCanEdit(state, task.pid) && depth < LIMITS.subtaskDepth;
  }
  return Object.values(selectData(state).copies).some(
    ({ project: { pid, sections } }) =>
      sections.some(({ sid, isDeleted }) => sid === place && !isDeleted) &&
      selectCanEdit(state, pid),
  );
}
