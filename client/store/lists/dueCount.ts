import { weakMapMemoize } from '@reduxjs/toolkit';
import { compileCondition } from '../../domain/lists/conditions';
import { listOf } from '../../domain/lists/lists';
import { isForToday } from '../../domain/lists/namedConditions';
import { isActive } from '../../domain/projects';
import type { State } from '../reducer';
import type { ProjectCopy } from '../replica/projectCopy';
import { diffTasks, type TaskTable } from '../replica/taskTable';
import { selectCalendar, selectData } from '../selectors';

const NONE: TaskTable = [];

const changedRows = weakMapMemoize(diffTasks);
const countIn = weakMapMemoize((tasks: TaskTable, today: string, zone: string) => {
  const isInToday = compileCondition(isForToday(today), zone);
  return tasks.filter((task) => listOf(task) === 'open' && isInToday(task)).length;
});

/** Returns the server's count of Today's tasks, adjusted by the outbox's effect on held tasks. */
export function selectDueCount(state: State): number {
  const { today, zone } = selectCalendar(state);
  const count = (tasks: TaskTable) => countIn(tasks, today, zone);
  const { copies } = selectData(state);
  const { dueCount, copies: confirmed } = state.replica;
  if (dueCount.day !== today)
    return Object.values(copies).reduce((sum, copy) => sum + count(activeTasksOf(copy)), 0);
  if (state.outbox.length === 0) return dueCount.count;

  return Object.keys({ ...confirmed, ...copies }).reduce((sum, pid) => {
    const { gone, come } = changedRows(activeTasksOf(confirmed[pid]), activeTasksOf(copies[pid]));
    return sum + count(come) - count(gone);
  }, dueCount.count);
}

function activeTasksOf(copy: ProjectCopy | undefined): TaskTable {
  return copy && isActive(copy.project) ? copy.tasks : NONE;
}
