import { repeatEngine } from '../../domain/repeats/occurrences';
import type { TrayEntry } from '../../domain/tray/refusedChange';
import { deferred, type Deferred } from '../navigation/deferred';

/** The ways on are tried out before they are offered, which may take the engine for repeats. */
export const LazyEntries: Deferred<{ entries: TrayEntry[] }> = deferred(async () => {
  const [module] = await Promise.all([import('./EntriesWithWays'), repeatEngine.load()]);
  return module.EntriesWithWays;
});
