import {
  entriesPerPage,
  historyKey,
  type HistoryEntry,
  type HistoryPage,
} from '../../domain/history/entries';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { loadHistory } from '../../store/replica/loading';
import { taskIn } from '../../store/replica/taskTable';
import { selectIsOffline } from '../../store/session/connection';
import { useOnChange } from '../navigation/useOnChange';

/**
 * Returns a page of history that a loader has asked for. It is fetched again whenever the server
 * confirms a change to its task or project.
 */
export function useHistory(page: HistoryPage): {
  entries: HistoryEntry[];
  next: string | undefined;
} {
  const dispatch = useAppDispatch();
  const isOffline = useAppSelector(selectIsOffline);
  const confirmed = useAppSelector(({ replica }) => {
    const copy = replica.copies[page.pid];
    return page.isBrief ? taskIn(copy?.tasks ?? [], page.tid)?.version : copy?.project.seq;
  });
  useOnChange([confirmed, isOffline], () => void dispatch(loadHistory(page)));

  const held = useAppSelector(({ history }) => history.histories[historyKey(page)]) ?? [];
  const entries = held.slice(0, entriesPerPage(page));
  return { entries, next: held.length > entries.length ? entries.at(-1)?.id : undefined };
}
