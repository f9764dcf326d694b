import type { LoaderFunction } from 'react-router';
import { isDay } from '../../domain/dates/days';
import { instantOf } from '../../domain/dates/zones';
import { isAdministrator } from '../../domain/people/account';
import { zonesListed } from '../../store/screen/zoneNames';
import { selectCalendar, selectProfile } from '../../store/selectors';
import { loadAccount } from '../../store/session/account';
import { loadRevertPreview, loadStatus } from '../../store/session/serverPages';
import { storeLoader } from '../navigation/loaders';

export const settingsLoader: LoaderFunction = storeLoader(async (store) => {
  store.dispatch(zonesListed(Intl.supportedValuesOf('timeZone')));
  await store.dispatch(loadAccount());
  return true;
});

/** `since` is a time on the user's clock. Without it, the page looks back to the start of the day. */
export const takeBackLoader: LoaderFunction = storeLoader(
  async (store, _params, { searchParams }) => {
    const { zone, today } = selectCalendar(store.getState());
    const [, day = '', time = ''] =
      /^(2.{9})T((?:[01]\d|2[0-3]):[0-5]\d)/.exec(searchParams.get('since') ?? '') ?? [];
    const since = instantOf(isDay(day) ? { day, time } : { day: today, time: '00:00' }, zone);
    await store.dispatch(loadRevertPreview(searchParams.get('via'), new Date(since).toISOString()));
    return true;
  },
);

export const serverLoader: LoaderFunction = storeLoader(async (store) => {
  await store.dispatch(loadAccount());
  const state = store.getState();
  if (!isAdministrator(selectProfile(state), state.account.details)) return false;
  await store.dispatch(loadStatus());
  return true;
});
