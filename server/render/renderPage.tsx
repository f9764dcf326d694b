import { renderToString } from 'react-dom/server';
import { Provider } from 'react-redux';
import { createStaticHandler, createStaticRouter, StaticRouterProvider } from 'react-router';
import type { StaticHandlerContext } from 'react-router';
import { newId } from '../../client/domain/ids';
import { loaderContext } from '../../client/features/navigation/loaders';
import { routes } from '../../client/routes';
import type { Api } from '../../client/store/api';
import { formRefused } from '../../client/store/events';
import type { State } from '../../client/store/reducer';
import { emptyReplica } from '../../client/store/replica';
import { newSession } from '../../client/store/session';
import { createStore } from '../../client/store/store';
import { browseAs } from '../queries/browsing';
import { pull } from '../queries/pull';
import { readProfile } from '../queries/users';
import type { Services } from '../services';
import type { RefusedForm } from './formPost';

export interface RenderedPage {
  status: number;
  markup: string;
  state: State;
}

const handler = createStaticHandler(routes);

/** Runs the matched loaders against a store of this request's own, and renders from it. */
export async function renderPage(
  services: Services,
  uid: string,
  path: string,
  refused?: RefusedForm,
): Promise<RenderedPage> {
  const api: Api = {
    pull: (request) => browseAs(services, uid, (viewer) => pull(viewer, request)),
  };
  // Loaders need the user's zone before they can say which tasks they want.
  const replica = emptyReplica(await browseAs(services, uid, readProfile));
  const store = createStore(api, { session: newSession(uid), replica });

  const context = (await handler.query(new Request(`http://localhost${path}`), {
    requestContext: loaderContext(store),
  })) as StaticHandlerContext;
  for (const error of Object.values(context.errors ?? {})) throw error;

  if (refused) {
    store.dispatch(
      formRefused({ id: newId(), ...refused, formIsGone: context.statusCode === 404 }),
    );
  }
  const markup = renderToString(
    <Provider store={store}>
      <StaticRouterProvider
        router={createStaticRouter(handler.dataRoutes, context)}
        context={context}
        hydrate={false}
      />
    </Provider>,
  );
  return { status: refused?.reason.status ?? context.statusCode, markup, state: store.getState() };
}
