import type { LoaderFunction } from 'react-router';
import { LIST_START, POSITION_PATTERN, type Position } from '../../domain/lists/order';
import { hasRole } from '../../domain/projects';
import type { Role } from '../../domain/rows';
import { loadProjectPage, loadProjects } from '../../store/replica/loading';
import { selectProject, selectStartPage } from '../../store/selectors';
import { storeLoader } from '../navigation/loaders';

/** Makes the loader of a project's page that exists only for members with at least this role. */
export function memberLoader(role: Role): LoaderFunction {
  return storeLoader(async (store, { pid = '' }) => {
    await store.dispatch(loadProjects(pid));
    const project = selectProject(store.getState(), pid);
    return project !== undefined && hasRole(project, role);
  });
}

export const startLoader: LoaderFunction = storeLoader(async (store) => {
  await store.dispatch(loadProjects());
  return selectStartPage(store.getState()) ?? true;
});

export const allProjectsLoader: LoaderFunction = storeLoader(async (store, _params, url) => {
  await store.dispatch(loadProjectPage(projectPositionIn(url.searchParams)));
  return true;
});

export function projectPositionIn(query: URLSearchParams): Position {
  return POSITION_PATTERN.exec(query.get('after') ?? '')?.[0] ?? LIST_START;
}
