import type { LoaderFunction, Params } from 'react-router';
import { HISTORY_PLACE_PATTERN, type HistoryPage } from '../../domain/history/entries';
import { isId } from '../../domain/ids';
import { historyPath } from '../../domain/paths';
import { loadHistory, loadTask } from '../../store/replica/loading';
import { selectProject, selectTask } from '../../store/selectors';
import { storeLoader } from '../navigation/loaders';

export const historyLoader: LoaderFunction = storeLoader(async (store, params, url) => {
  const page = pageAt(params, url.searchParams);
  const { pid, tid } = page;
  if (!isId(pid) || !isId(tid ?? pid)) return false;
  await Promise.all([store.dispatch(loadHistory(page)), tid && store.dispatch(loadTask(tid))]);
  const state = store.getState();
  if (!tid) return selectProject(state, pid) !== undefined;
  const home = selectTask(state, undefined, tid)?.pid;
  return home !== undefined && (home === pid || historyPath(home, tid) + url.search);
});

export function pageAt({ pid = '', tid }: Params, query: URLSearchParams): HistoryPage {
  const place = (name: string) => HISTORY_PLACE_PATTERN.exec(query.get(name) ?? '')?.[0] ?? '';
  return { pid, tid, before: place('before'), only: place('entry') || undefined, isBrief: false };
}
