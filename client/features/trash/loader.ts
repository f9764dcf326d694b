import type { LoaderFunction } from 'react-router';
import { TRASH_PLACE_PATTERN } from '../../domain/tasks/trash';
import { loadTrash } from '../../store/replica/loading';
import { storeLoader } from '../navigation/loaders';

export const trashLoader: LoaderFunction = storeLoader(async (store, _params, url) => {
  await store.dispatch(loadTrash(placeIn(url.searchParams)));
  return true;
});

export function placeIn(query: URLSearchParams): string {
  const place = query.get('after') ?? '';
  return TRASH_PLACE_PATTERN.test(place) ? place : '';
}
