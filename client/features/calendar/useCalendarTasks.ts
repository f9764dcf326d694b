import { useEffect, useMemo } from 'react';
import type { Task } from '../../domain/rows';
import type { TaskWindow } from '../../store/lists/taskWindow';
import { useTaskWindow } from '../views/useTaskWindow';

/** A calendar has no end to scroll to, so it fetches until it is whole. */
export function useCalendarTasks(window: TaskWindow): { tasks: Task[]; isWhole: boolean } {
  const { rows, next, missing, grow } = useTaskWindow(window);
  useEffect(() => {
    if (next !== null && !missing) grow();
  }, [next, missing, grow]);
  const tasks = useMemo(() => rows.map(({ task }) => task), [rows]);
  return { tasks, isWhole: next === null };
}
