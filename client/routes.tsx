import type { RouteObject } from 'react-router';
import { EditProjectPage } from './features/projects/EditProjectPage';
import { HomePage } from './features/projects/HomePage';
import { editProjectLoader, projectsLoader } from './features/projects/loaders';
import { NewProjectPage } from './features/projects/NewProjectPage';
import { ErrorPage } from './features/shell/ErrorPage';
import { NotFoundPage } from './features/shell/NotFoundPage';
import { Shell } from './features/shell/Shell';
import { notFound } from './features/navigation/loaders';
import { projectLoader, taskLoader } from './features/tasks/loaders';
import { ProjectPage } from './features/tasks/ProjectPage';
import { TaskPane } from './features/tasks/TaskPane';
import { trashLoader, TrashPage } from './features/trash/TrashPage';

const pages: RouteObject[] = [
  { index: true, Component: HomePage },
  { path: 'projects', Component: HomePage },
  { path: 'projects/newProject', Component: NewProjectPage },
  {
    id: 'editProject',
    path: 'projects/editProject/:pid',
    loader: editProjectLoader,
    Component: EditProjectPage,
  },
  {
    id: 'project',
    path: 'projects/:pid',
    loader: projectLoader,
    Component: ProjectPage,
    children: [{ id: 'task', path: ':tid', loader: taskLoader, Component: TaskPane }],
  },
  { id: 'trash', path: 'trash', loader: trashLoader, Component: TrashPage },
  { id: 'unknown', path: '*', loader: notFound, Component: NotFoundPage },
];

/** The one route table, for the server and the browser. A route with a loader needs an id. */
export const routes: RouteObject[] = [
  {
    id: 'shell',
    path: '/',
    loader: projectsLoader,
    Component: Shell,
    ErrorBoundary: ErrorPage,
    // A second boundary, so that a page that fails leaves the sidebar standing.
    children: [{ ErrorBoundary: ErrorPage, children: pages }],
  },
];
