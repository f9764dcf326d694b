import type { LoaderFunction } from 'react-router';
import { loadNotifications } from '../../store/replica/loading';
import { storeLoader } from '../navigation/loaders';

export const notificationsLoader: LoaderFunction = storeLoader(async (store, _params, url) => {
  await store.dispatch(loadNotifications(startIn(url.searchParams)));
  return true;
});

export function startIn(query: URLSearchParams): number {
  const before = query.get('before') ?? '';
  return /^\d{1,9}$/.test(before) ? Number(before) : 0;
}
