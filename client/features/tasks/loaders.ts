import type { LoaderFunction } from 'react-router';
import { PAGE_ROWS } from '../../domain/lists';
import { loadTask, loadWindow } from '../../store/loading';
import { selectProject, selectTask } from '../../store/view';
import { storeLoader } from '../navigation/loaders';
import { readListQuery } from './listQuery';

export const projectLoader: LoaderFunction = storeLoader(async (store, { pid = '' }, query) => {
  const { show, after } = readListQuery(query);
  await store.dispatch(loadWindow({ pid, show, after, size: PAGE_ROWS }));
  return selectProject(store.getState(), pid) !== undefined;
});

export const taskLoader: LoaderFunction = storeLoader(async (store, { pid = '', tid = '' }) => {
  await store.dispatch(loadTask(pid, tid));
  return selectTask(store.getState(), pid, tid) !== undefined;
});
