import type { Request as HttpRequest } from 'express';
import { renderToString } from 'react-dom/server';
import { Provider } from 'react-redux';
import { createStaticRouter, StaticRouterProvider, type StaticHandlerContext } from 'react-router';
import type { Language } from '../../client/domain/messages/languages';
import type { Feedback, SignInOptions } from '../../client/domain/people/account';
import { loaderContext } from '../../client/features/navigation/loaders';
import { LanguageProvider } from '../../client/features/shell/LanguageProvider';
import { LazyEntries } from '../../client/features/tray/lazyEntries';
import type { Api } from '../../client/store/api';
import { refuseForm, type RefusedForm } from '../../client/store/changes/refusedForms';
import type { State } from '../../client/store/reducer';
import { emptyReplica } from '../../client/store/replica/replica';
import { draftChanged, handBack } from '../../client/store/screen/drafts';
import type { PostedForm } from '../../client/store/screen/postedForm';
import { newSession } from '../../client/store/session/session';
import { createStore, type AppStore } from '../../client/store/store';
import { BasePath } from '../../client/ui/Link';
import { saveBrowserLanguage } from '../accounts/browserLanguage';
import type { Caller } from '../accounts/caller';
import { readAccountDetails } from '../accounts/details';
import { previewRevert } from '../commands/revertSource';
import { listWithDeliveries } from '../delivery/webhooks';
import { loadLanguageOf } from '../http/language';
import { revertRecord } from '../queries/history/historyRecords';
import { listImports } from '../queries/projects/imports';
import { readWithIndex } from '../queries/lists/indexedReads';
import { pull } from '../queries/pull/pull';
import { listSources } from '../queries/history/sources';
import { readProfileAndEpoch } from '../queries/users/users';
import { readStatus } from '../status/readStatus';
import { previewHeld } from '../transfer/heldImports';
import { routeHandlerFor } from './routeHandlers';
import type { PageServices } from './services';

export interface RenderedPage {
  status: number;
  markup: string;
  language: Language;
  state: State;
  /** The page that is shown, if the address is only `/`. */
  startPage?: string | undefined;
}

/** Describes what came of a form that was posted to the page. */
export interface Outcome {
  status?: number;
  refused?: RefusedForm;
  feedback?: Feedback;
  postedForm?: PostedForm | null;
}

/** A page brings so many projects, beside those that it is about. A browser pulls the others afterwards. */
const PAGE_PROJECTS = 100;

const NO_API = new Proxy({} as Api, {
  get: () => () => Promise.reject(new Error('Nobody is signed in.')),
});

/**
 * Runs the matched loaders against a store of this request's own, and renders from it. If the page
 * has moved, it returns the new path instead.
 */
export async function renderPage(
  services: PageServices,
  request: HttpRequest,
  caller: Caller,
  path: string,
  { status, refused, feedback, postedForm }: Outcome,
): Promise<RenderedPage | string> {
  const { uid } = caller;
  // Loaders need the user's zone before they can say which tasks they want.
  const known = await services.database.readWithoutSnapshot(({ db }) =>
    readProfileAndEpoch({ db, uid }),
  );
  // A database that cannot be written must still show its pages.
  await saveBrowserLanguage(services.database, request, known.profile).catch(() => undefined);
  const api: Api = {
    pull: (request) =>
      readWithIndex(services, uid, (viewer) =>
        pull(viewer, request, { mostProjects: PAGE_PROJECTS, known }),
      ),
    readAccount: () =>
      readWithIndex(services, uid, ({ db }) => readAccountDetails(db, services.settings, caller)),
    listWebhooks: (pid) =>
      readWithIndex(services, uid, (viewer) => listWithDeliveries(viewer, pid)),
    readStatus: (language) => readStatus(services, caller, language),
    listSources: () =>
      readWithIndex(services, uid, async (viewer) =>
        (await listSources(viewer)).filter(({ id }) => id === (caller.via?.id ?? id)),
      ),
    async previewRevert(via, since) {
      const report = await previewRevert(services.database, caller, { via, since });
      return readWithIndex(services, uid, (viewer) =>
        revertRecord(viewer, report, { saysYou: true, request }),
      );
    },
    listImports: () => readWithIndex(services, uid, listImports),
    previewImport: (options) => previewHeld(services, uid, options, request),
  };
  const replica = emptyReplica(known.profile);
  const account = { details: null, signInOptions: null, feedback: feedback ?? null };
  const session = newSession(uid, await loadLanguageOf(request, known.profile.language));
  const store = createStore(api, { session, replica, account, postedForm });

  let context = await runLoaders(store, path);
  // `/` answers with the start page itself, since a redirect would cost each start a round trip.
  const [pathname, query] = path.split(/\?(.*)/);
  let startPage: string | undefined;
  while (context instanceof Response) {
    const next = context.headers.get('Location') ?? '/';
    if (pathname !== '/') return next;
    startPage = query && !startPage ? `${next}${next.includes('?') ? '&' : '?'}${query}` : next;
    context = await runLoaders(store, startPage);
  }
  if (refused) {
    await LazyEntries.load();
    const formIsGone = context.statusCode === 404 || refused.formIsGone;
    store.dispatch(refuseForm({ ...refused, formIsGone }));
    // Without JavaScript the tray keeps nothing, so the form has the texts too.
    for (const [key, draft] of Object.entries(handBack(refused.typed, refused.reason)))
      store.dispatch(draftChanged({ key, draft: { ...draft, pid: refused.pid } }));
  }
  return { ...render(services, store, context), startPage, status: status ?? context.statusCode };
}

/** Renders with a store that belongs to no user, and so can read nothing. */
export async function renderSignInPage(
  services: PageServices,
  request: HttpRequest,
  {
    postedForm,
    ...account
  }: { signInOptions: SignInOptions; feedback: Feedback | null; postedForm: PostedForm | null },
): Promise<RenderedPage> {
  const session = newSession('', await loadLanguageOf(request));
  const store = createStore(NO_API, {
    session,
    account: { ...account, details: null },
    postedForm,
  });
  return render(
    services,
    store,
    (await runLoaders(store, request.originalUrl)) as StaticHandlerContext,
  );
}

async function runLoaders(store: AppStore, path: string): Promise<StaticHandlerContext | Response> {
  const request = new Request(`http://localhost${path}`);
  const context = await routeHandlerFor(path).query(request, {
    requestContext: loaderContext(store),
  });
  if (context instanceof Response) return context;
  for (const error of Object.values(context.errors ?? {})) throw error;
  return context;
}

function render(
  { settings }: PageServices,
  store: AppStore,
  context: StaticHandlerContext,
): RenderedPage {
  const markup = renderToString(
    <Provider store={store}>
      <LanguageProvider>
        <BasePath value={settings.basePath}>
          <StaticRouterProvider
            router={createStaticRouter(
              routeHandlerFor(context.location.pathname).dataRoutes,
              context,
            )}
            context={context}
            hydrate={false}
          />
        </BasePath>
      </LanguageProvider>
    </Provider>,
  );
  const state = store.getState();
  return { status: context.statusCode, markup, language: state.session.language, state };
}
