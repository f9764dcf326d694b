import './ui/base.css';
import { I18nProvider } from '@lingui/react';
import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { createBrowserRouter, matchRoutes, RouterProvider } from 'react-router';
import { readData } from './dom/dataAttributes';
import { i18nFor, loadLanguage } from './domain/messages/i18n';
import { ENGLISH, matchLanguage } from './domain/messages/languages';
import { loaderContext, withoutBase } from './features/navigation/loaders';
import { Hydrated } from './features/shell/Hydrated';
import { LanguageProvider } from './features/shell/LanguageProvider';
import { UnreachablePage } from './features/shell/UnreachablePage';
import { LazyEntries } from './features/tray/lazyEntries';
import { loadAllCode, loadCodeFor, routes } from './routes';
import { unpackState } from './store/packedState';
import { reducer, type State } from './store/reducer';
import { selectStartPage } from './store/selectors';
import { selectIsOffline } from './store/session/connection';
import { zoneCheckOf } from './store/session/zoneCheck';
import { createStore, type AppStore } from './store/store';
import { basePath } from './sync/basePath';
import { httpApi } from './sync/httpApi';
import { startSync } from './sync/start';
import { readStoredState } from './sync/storedState';
import { watch, whenIdle } from './sync/watch';
import { BasePath } from './ui/Link';

const container = document.getElementById('contents') as HTMLElement;
const packed: unknown = JSON.parse(document.getElementById('initialState')?.textContent ?? '');
const serverState = packed === null ? null : unpackState(packed);
const base = basePath();
const apiFor = ({ session }: Partial<State>) => httpApi(base, session?.uid);
const here = () => withoutBase(new URL(location.href), base);

// At `/` the server has rendered the start page, and the router must agree.
const startPage = readData(document.documentElement, 'data-start-page');
if (startPage) history.replaceState(null, '', base + decodeURIComponent(startPage));

// The answer to a refused form comes with its tray open.
const trayCode = serverState?.tray.isOpen ? LazyEntries.load() : undefined;
const catalogue = loadLanguage(serverState?.session.language ?? ENGLISH).catch(() => undefined);
void Promise.all([loadCodeFor(here()), trayCode, catalogue]).then(() =>
  serverState ? hydrate(createStore(apiFor(serverState), serverState)) : startOffline(),
);

function hydrate(store: AppStore) {
  let app = createApp(store);
  // A browser whose `Intl` differs from the server's would not match its times or names, so it redraws.
  const isSameClock =
    zoneCheckOf(store.getState()) === readData(document.documentElement, 'data-zone-check');
  const root = isSameClock ? hydrateRoot(container, app.element) : createRoot(container);
  if (!isSameClock) root.render(app.element);

  // Components reload by themselves. For any other code, rebuild the app around the same store.
  if (process.env.NODE_ENV === 'development') {
    import.meta.webpackHot.accept(
      [
        './routes',
        './store/packedState',
        './store/reducer',
        './store/selectors',
        './store/store',
        './sync/start',
        './sync/storedState',
      ],
      () =>
        void loadCodeFor(here()).then(() => {
          app.dispose();
          store.replaceReducer(reducer);
          app = createApp(store, Date.now());
          root.render(app.element);
        }),
    );
  }
}

async function startOffline() {
  const { pid } = matchRoutes(routes, here())?.at(-1)?.params ?? {};
  const state = await readStoredState(pid);
  const store = state && createStore(apiFor(state), state);
  // No loader runs for this page, so nothing else would lead on to the start page.
  const storedStart = store && here().pathname === '/' && selectStartPage(store.getState());
  if (storedStart) {
    history.replaceState(null, '', base + storedStart);
    await loadCodeFor(here());
  }
  createRoot(container).render(store ? createApp(store).element : await createUnreachablePage());
}

/** No user is known here, so the page is in the browser's language, if that catalogue is cached. */
async function createUnreachablePage() {
  const language = matchLanguage(navigator.languages);
  await loadLanguage(language).catch(() => undefined);
  return (
    <I18nProvider i18n={i18nFor(language)}>
      <UnreachablePage />
    </I18nProvider>
  );
}

function createApp(store: AppStore, build = 0) {
  // Loaders only fill the store, and it has all that it can get for this page.
  const matched = matchRoutes(routes, location, base || '/') ?? [];
  const loaderData = Object.fromEntries(matched.map(({ route }) => [route.id ?? '', null]));
  const router = createBrowserRouter(routes, {
    hydrationData: { loaderData },
    basename: base || '/',
    getContext: () => loaderContext(store, base),
  });

  const onHydrated = (signal: AbortSignal) => {
    void startSync(store, apiFor(store.getState()), signal);
    whenIdle(() => void Promise.allSettled([loadAllCode(), LazyEntries.load()]), 0);
    // What only the server knows is missing from a page that was started without it.
    if (!serverState)
      watch(store, selectIsOffline, (isOffline) => isOffline || void router.revalidate(), signal);
  };
  const element = (
    <StrictMode>
      <Provider store={store} serverState={serverState ?? undefined}>
        <Hydrated onHydrated={onHydrated}>
          <LanguageProvider>
            <BasePath value={base}>
              <RouterProvider key={build} router={router} />
            </BasePath>
          </LanguageProvider>
        </Hydrated>
      </Provider>
    </StrictMode>
  );
  return { element, dispose: () => router.dispose() };
}
