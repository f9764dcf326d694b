import { readLength } from '../../domain/dates/lengths';
import { quickAddParser } from '../../domain/quickAdd/parser';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectWallClock } from '../../store/selectors';
import type { ScheduleChange } from './target';

/** Returns a function that reads a date, a time or a repeat, with any length after it, or gives null. */
export function useReadSchedule(): (text: string) => ScheduleChange | null {
  const calendar = useAppSelector(selectCalendar);
  const clock = useAppSelector(selectWallClock).time;
  return (text) => {
    const [, when = text, length = ''] = /^(.+) for (.+)$/i.exec(text) ?? [];
    const read = (phrase: string) =>
      quickAddParser.get().parseSchedule(phrase, { calendar, clock, projects: [] });
    const [duration, rest] = [readLength(length), read(when)];
    return read(text) ?? (duration && rest ? { ...rest, duration } : null);
  };
}
