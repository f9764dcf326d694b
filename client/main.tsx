import './ui/base.css';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { createBrowserRouter, matchRoutes, RouterProvider } from 'react-router';
import { loaderContext } from './features/navigation/loaders';
import { Hydrated } from './features/shell/Hydrated';
import { routes } from './routes';
import { reducer, type State } from './store/reducer';
import { createStore } from './store/store';
import { httpApi } from './sync/httpApi';
import { startSync } from './sync/start';

const container = document.getElementById('contents') as HTMLElement;
const serverState = JSON.parse(document.getElementById('initialState')?.textContent ?? '') as State;

const api = httpApi();
const store = createStore(api, serverState);

function createApp(build = 0) {
  // Loaders only fill the store, and the server has done that for this page.
  const matched = matchRoutes(routes, location) ?? [];
  const loaderData = Object.fromEntries(matched.map(({ route }) => [route.id ?? '', null]));
  const router = createBrowserRouter(routes, {
    hydrationData: { loaderData },
    getContext: () => loaderContext(store),
  });
  const running = new AbortController();
  running.signal.addEventListener('abort', () => router.dispose());

  const element = (
    <StrictMode>
      <Provider store={store} serverState={serverState}>
        <Hydrated onHydrated={(signal) => startSync(store, api, signal)}>
          <RouterProvider key={build} router={router} />
        </Hydrated>
      </Provider>
    </StrictMode>
  );
  return { element, running };
}

let app = createApp();
const root = hydrateRoot(container, app.element);

// Components reload by themselves. For any other code, rebuild the app around the same store.
if (process.env.NODE_ENV === 'development') {
  import.meta.webpackHot.accept(
    ['./routes', './store/reducer', './store/store', './sync/start'],
    () => {
      app.running.abort();
      store.replaceReducer(reducer);
      app = createApp(Date.now());
      root.render(app.element);
    },
  );
}
