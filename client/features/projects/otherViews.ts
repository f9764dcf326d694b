import type { Project } from '../../domain/rows';
import { CALENDARS } from '../calendar/calendars';
import { deferred, type Deferred } from '../navigation/deferred';

export const OTHER_VIEWS: Record<
  'board' | 'calendar' | 'timeline' | 'overview',
  Deferred<{ project: Project }>
> = {
  board: deferred(async () => (await import('../board/Board')).Board),
  calendar: CALENDARS.month,
  timeline: deferred(async () => (await import('../timeline/Timeline')).Timeline),
  overview: deferred(async () => (await import('../overview/Overview')).Overview),
};
