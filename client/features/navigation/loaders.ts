import { createContext, data, replace, RouterContextProvider } from 'react-router';
import type { LoaderFunction, Params } from 'react-router';
import type { AppStore } from '../../store/store';

const storeContext = createContext<{ store: AppStore; base: string }>();

/** Hands one request's or one tab's store to the loaders. */
export function loaderContext(store: AppStore, base = ''): RouterContextProvider {
  return new RouterContextProvider(new Map([[storeContext, { store, base }]]));
}

/**
 * Makes a loader that fills the store and says whether the page exists, or to which path it has
 * moved. Components read only the store.
 */
export function storeLoader(
  load: (store: AppStore, params: Params, url: URL) => Promise<boolean | string>,
): LoaderFunction<RouterContextProvider> {
  return async ({ context, params, request }) => {
    const { store, base } = context.get(storeContext);
    const found = await load(store, params, withoutBase(new URL(request.url), base));
    if (typeof found === 'string') return replace(found);
    return found ? null : notFound();
  };
}

export function notFound(): unknown {
  return data(null, { status: 404 });
}

export function withoutBase(url: URL, base: string): URL {
  if (url.pathname.startsWith(base)) url.pathname = url.pathname.slice(base.length);
  return url;
}
