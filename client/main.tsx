import './ui/base.css';
import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { createBrowserRouter, matchRoutes, RouterProvider } from 'react-router';
import { loaderContext } from './features/navigation/loaders';
import { Hydrated } from './features/shell/Hydrated';
import { UnreachablePage } from './features/shell/UnreachablePage';
import { loadAllCode, loadCodeFor, routes } from './routes';
import { reducer, type State } from './store/reducer';
import { createStore, type AppStore } from './store/store';
import { httpApi } from './sync/httpApi';
import { startSync } from './sync/start';
import { readStoredState } from './sync/storedState';
import { whenIdle } from './sync/watch';

const container = document.getElementById('contents') as HTMLElement;
const serverState = JSON.parse(
  document.getElementById('initialState')?.textContent ?? '',
) as State | null;
const api = httpApi();

void loadCodeFor(new URL(location.href)).then(() =>
  serverState ? hydrate(createStore(api, serverState)) : startOffline(),
);

function hydrate(store: AppStore) {
  let app = createApp(store);
  const root = hydrateRoot(container, app.element);

  // Components reload by themselves. For any other code, rebuild the app around the same store.
  if (process.env.NODE_ENV === 'development') {
    import.meta.webpackHot.accept(
      ['./routes', './store/reducer', './store/store', './sync/start', './sync/storedState'],
      () =>
        void loadCodeFor(new URL(location.href)).then(() => {
          app.dispose();
          store.replaceReducer(reducer);
          app = createApp(store, Date.now());
          root.render(app.element);
        }),
    );
  }
}

async function startOffline() {
  const state = await readStoredState();
  createRoot(container).render(
    state ? createApp(createStore(api, state)).element : <UnreachablePage />,
  );
}

function createApp(store: AppStore, build = 0) {
  // Loaders only fill the store, and it has all that it can get for this page.
  const matched = matchRoutes(routes, location) ?? [];
  const loaderData = Object.fromEntries(matched.map(({ route }) => [route.id ?? '', null]));
  const router = createBrowserRouter(routes, {
    hydrationData: { loaderData },
    getContext: () => loaderContext(store),
  });

  const onHydrated = (signal: AbortSignal) => {
    void startSync(store, api, signal);
    whenIdle(() => void loadAllCode(), 0);
  };
  const element = (
    <StrictMode>
      <Provider store={store} serverState={serverState ?? undefined}>
        <Hydrated onHydrated={onHydrated}>
          <RouterProvider key={build} router={router} />
        </Hydrated>
      </Provider>
    </StrictMode>
  );
  return { element, dispose: () => router.dispose() };
}
