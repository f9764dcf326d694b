import type { LoaderFunction } from 'react-router';
import { loadAccount } from '../../store/account';
import { zonesListed } from '../../store/zones';
import { storeLoader } from '../navigation/loaders';

export const settingsLoader: LoaderFunction = storeLoader(async (store) => {
  store.dispatch(zonesListed(Intl.supportedValuesOf('timeZone')));
  await store.dispatch(loadAccount());
  return true;
});
