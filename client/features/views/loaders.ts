import type { LoaderFunction } from 'react-router';
import { filterParser } from '../../domain/filter/parser';
import { briefHistoryOf } from '../../domain/history/entries';
import { isId } from '../../domain/ids';
import { LIST_START } from '../../domain/lists/order';
import { projectPath, UPCOMING_PATH } from '../../domain/paths';
import { rememberedView, UPCOMING_ID } from '../../domain/people/profile';
import {
  loadHistory,
  loadIfPartial,
  loadProjectPage,
  loadProjects,
  loadTask,
  loadTrend,
  loadWindow,
} from '../../store/replica/loading';
import {
  selectFilterContext,
  selectProfile,
  selectProject,
  selectTask,
} from '../../store/selectors';
import type { AppStore } from '../../store/store';
import { storeLoader } from '../navigation/loaders';
import { commentsBeforeIn, hrefOf, idsIn, readOptions, restarted, type Options } from './address';
import {
  columnWindows,
  crossProjectWindow,
  listWindow,
  monthWindow,
  timelineWindows,
  type CrossProjectKind,
} from './windows';

export const projectLoader: LoaderFunction = storeLoader(async (store, { pid = '', tid }, url) => {
  const options = readOptions(url.searchParams);
  if (lacksParser(options)) await filterParser.load();
  const remembered = rememberedView(selectProfile(store.getState()), pid);
  if (remembered && !url.search && !tid) return projectPath(pid, remembered);
  if (isId(pid)) await Promise.all([loadView(store, pid, options), loadParents(store, options)]);
  return selectProject(store.getState(), pid) !== undefined;
});

export function crossProjectLoader(kind: CrossProjectKind): LoaderFunction {
  return storeLoader(async (store, { tid }, url) => {
    const options = readOptions(url.searchParams);
    if (lacksParser(options)) await filterParser.load();
    const remembered =
      kind === 'upcoming' && rememberedView(selectProfile(store.getState()), UPCOMING_ID);
    if (remembered && !url.search && !tid) return `${UPCOMING_PATH}?${remembered}`;
    if (kind === 'search' && !options.q) return true;
    const window = crossProjectWindow(kind, options, selectFilterContext(store.getState()));
    await Promise.all([
      store.dispatch(loadWindow(window)),
      kind === 'search' && store.dispatch(loadProjectPage(LIST_START, options.q)),
      options.label && store.dispatch(loadIfPartial({ kind: 'labelScope', name: options.label })),
    ]);
    return true;
  });
}

export const taskLoader: LoaderFunction = storeLoader(async (store, { pid, tid = '' }, url) => {
  const { dispatch } = store;
  // A page from the server must be whole. A tab shows the task at once, and its history later.
  const isFirstPage = store.getState().replica.epoch === null;
  await dispatch(loadTask(tid, commentsBeforeIn(readOptions(url.searchParams), tid)));
  const task = selectTask(store.getState(), undefined, tid);
  if (!task) return false;
  if (pid !== undefined && pid !== task.pid) {
    const address = { base: projectPath(task.pid), options: readOptions(url.searchParams) };
    return hrefOf(restarted(address), {}, tid);
  }
  const history = dispatch(loadHistory(briefHistoryOf(task)));
  if (isFirstPage) await history;
  return true;
});

/** A loader that waits for nothing asks for its rows in the same request as the other loaders. */
function lacksParser({ filter }: Options): boolean {
  return filter !== undefined && !filterParser.isLoaded();
}

async function loadView(store: AppStore, pid: string, options: Options): Promise<void> {
  const { dispatch } = store;
  const calendar = selectFilterContext(store.getState());
  if (options.view === 'overview') return dispatch(loadTrend(pid));
  if (options.view === 'calendar') return dispatch(loadWindow(monthWindow(pid, options, calendar)));
  if (options.view === 'timeline') {
    await Promise.all(
      timelineWindows(pid, options, calendar).map((each) => dispatch(loadWindow(each))),
    );
    return;
  }
  if (options.view !== 'board') return dispatch(loadWindow(listWindow(pid, options, calendar)));

  await dispatch(loadProjects(pid));
  const project = selectProject(store.getState(), pid);
  const columns = project ? columnWindows(project, options, calendar) : [];
  await Promise.all(columns.map((column) => dispatch(loadWindow(column))));
}

/** A page of a task's subtasks does not list that task, but names it and adds to it. */
function loadParents(store: AppStore, { parent, unfold }: Options) {
  return Promise.all(
    [...idsIn(parent), ...idsIn(unfold).slice(0, 100)].map((tid) => store.dispatch(loadTask(tid))),
  );
}
