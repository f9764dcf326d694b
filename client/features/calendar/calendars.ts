import { repeatEngine } from '../../domain/repeats/occurrences';
import type { Project } from '../../domain/rows';
import { deferred, type Deferred } from '../navigation/deferred';

/** A calendar needs the repeat engine, to show later occurrences. */
export const CALENDARS: Record<'week' | 'month', Deferred<{ project?: Project }>> = {
  week: deferred(async () => (await Promise.all([import('./Week'), repeatEngine.load()]))[0].Week),
  month: deferred(
    async () => (await Promise.all([import('./Month'), repeatEngine.load()]))[0].Month,
  ),
};
