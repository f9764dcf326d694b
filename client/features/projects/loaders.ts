import type { LoaderFunction } from 'react-router';
import { hasRole } from '../../domain/projects';
import type { Role } from '../../domain/rows';
import { loadProjects } from '../../store/replica/loading';
import { selectProject, selectStartPage } from '../../store/selectors';
import { storeLoader } from '../navigation/loaders';

/** Makes the loader of a project's page that exists only for members with at least this role. */
export function memberLoader(role: Role): LoaderFunction {
  return storeLoader(async (store, { pid = '' }) => {
    await store.dispatch(loadProjects());
    const project = selectProject(store.getState(), pid);
    return project !== undefined && hasRole(project, role);
  });
}

export const startLoader: LoaderFunction = storeLoader(async (store) => {
  await store.dispatch(loadProjects());
  return selectStartPage(store.getState()) ?? true;
});
