import type { LoaderFunction } from 'react-router';
import type { Calendar } from '../../domain/dates/wording';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { IS_IN_LOGBOOK } from '../../domain/lists/namedConditions';
import type { TaskWindow } from '../../store/lists/taskWindow';
import { loadOccurrences, loadWindow } from '../../store/replica/loading';
import { selectCalendar } from '../../store/selectors';
import { storeLoader } from '../navigation/loaders';
import { readOptions, type Options } from '../views/address';

export const logbookLoader: LoaderFunction = storeLoader(async (store, _params, url) => {
  const window = logbookWindow(readOptions(url.searchParams), selectCalendar(store.getState()));
  await Promise.all([
    store.dispatch(loadWindow(window)),
    store.dispatch(loadOccurrences(window.after)),
  ]);
  return true;
});

export function logbookWindow({ after = '' }: Options, { zone }: Calendar): TaskWindow {
  return {
    query: { show: 'completed', sort: 'completed', where: IS_IN_LOGBOOK, withArchived: true, zone },
    after,
    size: PAGE_ROWS,
  };
}
