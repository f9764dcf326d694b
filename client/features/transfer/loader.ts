import type { LoaderFunction } from 'react-router';
import { loadImports } from '../../store/files/importState';
import { storeLoader } from '../navigation/loaders';

export const importLoader: LoaderFunction = storeLoader(async (store, _params, url) => {
  const { heldImportIn } = await import('../../domain/transfer');
  await store.dispatch(loadImports(heldImportIn(url.searchParams)));
  return true;
});
