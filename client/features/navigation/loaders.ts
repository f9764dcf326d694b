import { createContext, data, RouterContextProvider } from 'react-router';
import type { LoaderFunction, Params } from 'react-router';
import type { AppStore } from '../../store/store';

const storeContext = createContext<AppStore>();

/** Hands one request's or one tab's store to the loaders. */
export function loaderContext(store: AppStore): RouterContextProvider {
  return new RouterContextProvider(new Map([[storeContext, store]]));
}

/** A loader that fills the store and says whether the page exists. Components read only the store. */
export function storeLoader(
  load: (store: AppStore, params: Params, url: URL) => Promise<boolean>,
): LoaderFunction<RouterContextProvider> {
  return async ({ context, params, request }) => {
    const exists = await load(context.get(storeContext), params, new URL(request.url));
    return exists ? null : notFound();
  };
}

export function notFound(): unknown {
  return data(null, { status: 404 });
}
