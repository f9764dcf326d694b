import type { LoaderFunction } from 'react-router';
import { zonesListed } from '../../store/zones';
import { storeLoader } from '../navigation/loaders';

export const settingsLoader: LoaderFunction = storeLoader((store) => {
  store.dispatch(zonesListed(Intl.supportedValuesOf('timeZone')));
  return Promise.resolve(true);
});
