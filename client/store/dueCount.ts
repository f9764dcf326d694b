import { weakMapMemoize } from '@reduxjs/toolkit';
import { dueIn } from '../domain/dates/zones';
import { listOf } from '../domain/lists';
import { isActive } from '../domain/projects';
import { tasksOf, type TaskMap } from './projectCopy';
import type { State } from './reducer';
import type { Data } from './replica';
import { selectCalendar, selectData } from './view';

const countIn = weakMapMemoize(
  (tasks: TaskMap, today: string, zone: string) =>
    tasksOf(tasks).filter(
      (task) => task.due && listOf(task) === 'open' && (dueIn(task, zone)?.day ?? '') <= today,
    ).length,
);

/** The server's count of the tasks in Today, moved by what the outbox does to those held here. */
export function selectDueCount(state: State): number {
  const { today, zone } = selectCalendar(state);
  const held = ({ copies }: Data) =>
    Object.values(copies)
      .filter(({ project }) => isActive(project))
      .reduce((sum, { tasks }) => sum + countIn(tasks, today, zone), 0);

  const { dueCount } = state.replica;
  if (dueCount.day !== today) return held(selectData(state));
  if (state.outbox.length === 0) return dueCount.count;
  return dueCount.count + held(selectData(state)) - held(state.replica);
}
