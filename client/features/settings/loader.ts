import type { LoaderFunction } from 'react-router';
import { zonesListed } from '../../store/screen/zoneNames';
import { loadAccount } from '../../store/session/account';
import { storeLoader } from '../navigation/loaders';

export const settingsLoader: LoaderFunction = storeLoader(async (store) => {
  store.dispatch(zonesListed(Intl.supportedValuesOf('timeZone')));
  await store.dispatch(loadAccount());
  return true;
});
