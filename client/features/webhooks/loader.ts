import type { LoaderFunction } from 'react-router';
import { loadProjects } from '../../store/replica/loading';
import { selectProject } from '../../store/selectors';
import { loadWebhooks } from '../../store/session/serverPages';
import { storeLoader } from '../navigation/loaders';

export const webhooksLoader: LoaderFunction = storeLoader(async (store, { pid = '' }) => {
  await store.dispatch(loadProjects(pid));
  if (selectProject(store.getState(), pid)?.role !== 'owner') return false;
  await store.dispatch(loadWebhooks(pid));
  return true;
});
