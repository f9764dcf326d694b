import { quickAddParser } from '../../domain/quickAdd/parser';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectWallClock } from '../../store/selectors';
import type { ScheduleChange } from './target';

/** Returns a function that reads a schedule as quick add does, or gives null. */
export function useReadSchedule(
  reader: 'parsePlan' | 'parseAskedDate' = 'parsePlan',
): (text: string, firstDay?: string) => ScheduleChange | null {
  const calendar = useAppSelector(selectCalendar);
  const clock = useAppSelector(selectWallClock).time;
  return (text, firstDay) =>
    quickAddParser.get()[reader](text, { calendar, clock, projects: [], firstDay });
}
