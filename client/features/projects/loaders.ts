import type { LoaderFunction } from 'react-router';
import { loadProjects } from '../../store/loading';
import { selectProject } from '../../store/view';
import { storeLoader } from '../navigation/loaders';

export const editProjectLoader: LoaderFunction = storeLoader(async (store, { pid = '' }) => {
  await store.dispatch(loadProjects());
  return selectProject(store.getState(), pid) !== undefined;
});
