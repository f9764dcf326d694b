import type { Project } from '../../domain/rows';
import { deferred, type Deferred } from '../navigation/deferred';

export const OTHER_VIEWS: Record<
  'board' | 'calendar' | 'overview',
  Deferred<{ project: Project }>
> = {
  board: deferred(async () => (await import('../board/Board')).Board),
  calendar: deferred(async () => (await import('../calendar/Month')).Month),
  overview: deferred(async () => (await import('../overview/Overview')).Overview),
};
