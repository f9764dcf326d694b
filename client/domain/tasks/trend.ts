import { addDays } from '../dates/days';
import { instantOf } from '../dates/zones';
import type { Task } from '../rows';

export interface TrendPoint {
  day: string;
  open: number;
  done: number;
}

const TREND_DAYS = 12 * 7;

/** Counts how many of the existing tasks were open or completed at the end of each recent day. */
export function trendOf(
  tasks: readonly Pick<Task, 'createdAt' | 'completedAt' | 'copiedCompletion'>[],
  today: string,
  zone: string,
): TrendPoint[] {
  // A task that was copied as completed was never open here, and was done on none of these days.
  const own = tasks.filter(
    (task) => !task.completedAt || task.completedAt !== task.copiedCompletion,
  );
  const created = own.map(({ createdAt }) => createdAt).sort();
  const completed = own.flatMap(({ completedAt }) => completedAt ?? []).sort();
  let [total, done] = [0, 0];

  return Array.from({ length: TREND_DAYS + 1 }, (_, index) => {
    const day = addDays(today, index - TREND_DAYS);
    const end = new Date(instantOf({ day: addDays(day, 1), time: '00:00' }, zone)).toISOString();
    while ((created[total] ?? end) < end) total++;
    while ((completed[done] ?? end) < end) done++;
    return { day, open: total - done, done: done + tasks.length - own.length };
  });
}
