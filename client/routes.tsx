import { matchRoutes, type RouteObject, type ShouldRevalidateFunction } from 'react-router';
import { CODE_PATH, FORGOT_PATH, LOGIN_PATH, SETUP_PATH, WELCOME_PATH } from './domain/paths';
import { formReader } from './domain/forms/formReader';
import { CALENDARS } from './features/calendar/calendars';
import { historyLoader } from './features/history/loader';
import { logbookLoader } from './features/logbook/loader';
import { deferred, type Deferred } from './features/navigation/deferred';
import { notFound, storeLoader } from './features/navigation/loaders';
import { NotFoundPage } from './features/navigation/NotFoundPage';
import { notificationsLoader } from './features/notifications/loader';
import { allProjectsLoader, memberLoader, startLoader } from './features/projects/loaders';
import { OTHER_VIEWS } from './features/projects/otherViews';
import { ProjectPage } from './features/projects/ProjectPage';
import { serverLoader, settingsLoader, takeBackLoader } from './features/settings/loader';
import { ErrorPage } from './features/shell/ErrorPage';
import { Shell } from './features/shell/Shell';
import { importLoader } from './features/transfer/loader';
import { trashLoader } from './features/trash/loader';
import { readOptions } from './features/views/address';
import { LazyFilterFaults } from './features/views/lazyFilterFaults';
import { crossProjectLoader, projectLoader, taskLoader } from './features/views/loaders';
import { webhooksLoader } from './features/webhooks/loader';
import { loadProjects } from './store/replica/loading';

/** The pages whose code is not in the first bundle. */
const LATER = {
  pane: deferred(async () => (await import('./features/pane/TaskPane')).TaskPane),
  home: deferred(async () => (await import('./features/projects/HomePage')).HomePage),
  today: deferred(async () => (await import('./features/crossProject/TodayPage')).TodayPage),
  upcoming: deferred(
    async () => (await import('./features/crossProject/UpcomingPage')).UpcomingPage,
  ),
  search: deferred(async () => (await import('./features/crossProject/SearchPage')).SearchPage),
  tasks: deferred(async () => (await import('./features/crossProject/AllTasksPage')).AllTasksPage),
  logbook: deferred(async () => (await import('./features/logbook/LogbookPage')).LogbookPage),
  add: deferred(async () => (await import('./features/quickAdd/AddPage')).AddPage),
  newProject: deferred(
    async () => (await import('./features/projects/NewProjectPage')).NewProjectPage,
  ),
  allProjects: deferred(
    async () => (await import('./features/projects/AllProjectsPage')).AllProjectsPage,
  ),
  allLabels: deferred(
    async () => (await import('./features/crossProject/AllLabelsPage')).AllLabelsPage,
  ),
  editProject: deferred(
    async () => (await import('./features/projects/EditProjectPage')).EditProjectPage,
  ),
  template: deferred(async () => (await import('./features/projects/TemplatePage')).TemplatePage),
  folders: deferred(async () => (await import('./features/projects/FoldersPage')).FoldersPage),
  share: deferred(async () => (await import('./features/sharing/SharePage')).SharePage),
  webhooks: deferred(async () => (await import('./features/webhooks/WebhooksPage')).WebhooksPage),
  signIn: deferred(async () => (await import('./features/account/SignInPage')).SignInPage),
  history: deferred(async () => (await import('./features/history/HistoryPage')).HistoryPage),
  notifications: deferred(
    async () => (await import('./features/notifications/NotificationsPage')).NotificationsPage,
  ),
  import: deferred(async () => (await import('./features/transfer/ImportPage')).ImportPage),
  export: deferred(
    async () => (await import('./features/transfer/ExportProjectPage')).ExportProjectPage,
  ),
  trash: deferred(async () => (await import('./features/trash/TrashPage')).TrashPage),
  takeBack: deferred(async () => (await import('./features/settings/TakeBackPage')).TakeBackPage),
  server: deferred(async () => (await import('./features/settings/ServerPage')).ServerPage),
  settings: deferred(async () => (await import('./features/settings/SettingsPage')).SettingsPage),
};

const later = (page: Deferred) => ({ Component: page, handle: page });
const pane = (id: string): RouteObject[] => [
  {
    id: `${id}-task`,
    path: ':tid',
    loader: taskLoader,
    shouldRevalidate: notWithinPane,
    ...later(LATER.pane),
  },
];

/** An open task is not loaded again, for its loader would lead away to where it has been moved. */
const notWithinPane: ShouldRevalidateFunction = ({ currentUrl, nextUrl, ...change }) =>
  currentUrl.pathname === nextUrl.pathname &&
  currentUrl.search !== nextUrl.search &&
  currentUrl.searchParams.get('comments') === nextUrl.searchParams.get('comments')
    ? false
    : change.defaultShouldRevalidate;

/** While the user types, the matches that are held show at once, and the page fetches the rest. */
const notWhileTyping: ShouldRevalidateFunction = ({
  currentUrl,
  nextUrl,
  defaultShouldRevalidate,
}) =>
  currentUrl.searchParams.get('q') === nextUrl.searchParams.get('q') ||
  currentUrl.pathname !== nextUrl.pathname
    ? defaultShouldRevalidate
    : false;

/** Within a project, a bare address means the plain list. Its loader would lead to the view just left. */
const notBackToPlainList: ShouldRevalidateFunction = (change) =>
  (change.currentParams.pid !== change.nextParams.pid || change.nextUrl.search !== '') &&
  notWhileTyping(change);

const pages: RouteObject[] = [
  { id: 'start', index: true, loader: startLoader, ...later(LATER.home) },
  { path: 'add', ...later(LATER.add) },
  { path: 'projects', ...later(LATER.home) },
  { path: 'projects/newProject', ...later(LATER.newProject) },
  {
    id: 'allProjects',
    path: 'projects/allProjects',
    loader: allProjectsLoader,
    ...later(LATER.allProjects),
  },
  { path: 'labels', ...later(LATER.allLabels) },
  { path: 'folders', ...later(LATER.folders) },
  { id: 'folder', path: 'folders/:pid', loader: memberLoader('viewer'), ...later(LATER.folders) },
  {
    id: 'editProject',
    path: 'projects/editProject/:pid',
    loader: memberLoader('editor'),
    ...later(LATER.editProject),
  },
  {
    id: 'shareProject',
    path: 'projects/shareProject/:pid',
    loader: memberLoader('viewer'),
    ...later(LATER.share),
  },
  {
    id: 'exportProject',
    path: 'projects/exportProject/:pid',
    loader: memberLoader('viewer'),
    ...later(LATER.export),
  },
  {
    id: 'webhooks',
    path: 'projects/webhooks/:pid',
    loader: webhooksLoader,
    ...later(LATER.webhooks),
  },
  {
    id: 'copyProject',
    path: 'projects/copyProject/:pid',
    loader: memberLoader('viewer'),
    ...later(LATER.template),
  },
  {
    id: 'history',
    path: 'projects/history/:pid/:tid?',
    loader: historyLoader,
    ...later(LATER.history),
  },
  {
    id: 'project',
    path: 'projects/:pid',
    loader: projectLoader,
    shouldRevalidate: notBackToPlainList,
    Component: ProjectPage,
    children: pane('project'),
  },
  ...(['today', 'upcoming', 'search', 'tasks'] as const).map((kind) => ({
    id: kind,
    path: kind,
    loader: crossProjectLoader(kind),
    shouldRevalidate: notWhileTyping,
    ...later(LATER[kind]),
    children: pane(kind),
  })),
  {
    id: 'logbook',
    path: 'logbook',
    loader: logbookLoader,
    ...later(LATER.logbook),
    children: pane('logbook'),
  },
  {
    id: 'notifications',
    path: 'notifications',
    loader: notificationsLoader,
    ...later(LATER.notifications),
  },
  { id: 'import', path: 'import', loader: importLoader, ...later(LATER.import) },
  { id: 'trash', path: 'trash', loader: trashLoader, ...later(LATER.trash) },
  { id: 'settings', path: 'settings', loader: settingsLoader, ...later(LATER.settings) },
  { id: 'takeBack', path: 'settings/takeBack', loader: takeBackLoader, ...later(LATER.takeBack) },
  { id: 'server', path: 'settings/server', loader: serverLoader, ...later(LATER.server) },
  { id: 'unknown', path: '*', loader: notFound, Component: NotFoundPage },
];

/** The one route table, for the server and the browser. A route with a loader needs an id. */
export const routes: RouteObject[] = [
  {
    id: 'shell',
    path: '/',
    loader: storeLoader(async (store, { pid }, url) => {
      await Promise.all([store.dispatch(loadProjects(pid)), loadCodeFor(url)]);
      return true;
    }),
    shouldRevalidate: () => true,
    Component: Shell,
    ErrorBoundary: ErrorPage,
    // This second boundary keeps the sidebar standing when a page fails.
    children: [{ ErrorBoundary: ErrorPage, children: pages }],
  },
  ...[LOGIN_PATH, CODE_PATH, FORGOT_PATH, SETUP_PATH, WELCOME_PATH].map((path) => ({
    id: path,
    path,
    loader: () => LATER.signIn.load().then(() => null),
    ...later(LATER.signIn),
  })),
];

const VIEWS = { ...OTHER_VIEWS, ...CALENDARS };
const ALL_PAGES = [...Object.values(LATER), ...Object.values(VIEWS), LazyFilterFaults];

export async function loadCodeFor({ pathname, searchParams }: URL): Promise<void> {
  // This check is faster than matching the routes.
  if (ALL_PAGES.every(({ isLoaded }) => isLoaded())) return;
  const parts = (matchRoutes(routes, pathname) ?? []).map(
    ({ route }) => route.handle as Deferred | undefined,
  );
  const options = readOptions(searchParams);
  const view = options.view ?? 'list';
  const asked = [
    view === 'list' ? undefined : VIEWS[view],
    options.filter ? LazyFilterFaults : undefined,
  ];
  await Promise.all([...parts, ...asked].map(async (part) => part?.load()));
}

/** Loads all remaining code, so that no later click waits for the network, or fails without one. */
export function loadAllCode(): Promise<unknown> {
  const parts = [...ALL_PAGES, formReader];
  return Promise.allSettled(parts.map(({ load }) => load()));
}
