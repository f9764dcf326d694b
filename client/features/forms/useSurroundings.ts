import type { Surroundings } from '../../domain/quickAdd/fields';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectStoredProjects, selectWallClock } from '../../store/selectors';

/** Returns what the quick add parser needs to know, for a task of the given project. */
export function useSurroundings(pid: string): Surroundings {
  return {
    calendar: useAppSelector(selectCalendar),
    clock: useAppSelector(selectWallClock).time,
    projects: useAppSelector(selectStoredProjects),
    pid,
  };
}
