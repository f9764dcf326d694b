import type { Schedule } from '../../domain/rows';

/**
 * A repeat begins on the due date, or else as soon as the task has started. Returns null for a
 * selection whose tasks may differ in that day.
 */
export function firstDayOf(
  { due, dueZone, start }: Partial<Schedule>,
  today: string,
): string | null {
  if (due) return dueZone === undefined ? null : due;
  if (due === undefined || start === undefined) return null;
  return start && start > today ? start : today;
}
