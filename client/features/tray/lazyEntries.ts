import { formReader } from '../../domain/forms/formReader';
import type { TrayEntry } from '../../domain/tray/refusedChange';
import { deferred, type Deferred } from '../navigation/deferred';

/** The ways on are tried out before they are offered, which may take the parser and its engine for repeats. */
export const LazyEntries: Deferred<{ entries: TrayEntry[] }> = deferred(async () => {
  const [module] = await Promise.all([import('./EntriesWithWays'), formReader.load()]);
  return module.EntriesWithWays;
});
