import { createContext, data, RouterContextProvider } from 'react-router';
import type { LoaderFunction, Params } from 'react-router';
import type { AppStore } from '../../store/store';

const storeContext = createContext<{ store: AppStore; base: string }>();

/** Hands one request's or one tab's store to the loaders. */
export function loaderContext(store: AppStore, base = ''): RouterContextProvider {
  return new RouterContextProvider(new Map([[storeContext, { store, base }]]));
}

/** A loader that fills the store and says whether the page exists. Components read only the store. */
export function storeLoader(
  load: (store: AppStore, params: Params, url: URL) => Promise<boolean>,
): LoaderFunction<RouterContextProvider> {
  return async ({ context, params, request }) => {
    const { store, base } = context.get(storeContext);
    const exists = await load(store, params, withoutBase(new URL(request.url), base));
    return exists ? null : notFound();
  };
}

export function notFound(): unknown {
  return data(null, { status: 404 });
}

export function withoutBase(url: URL, base: string): URL {
  if (url.pathname.startsWith(base)) url.pathname = url.pathname.slice(base.length);
  return url;
}
