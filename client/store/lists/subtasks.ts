import { weakMapMemoize } from '@reduxjs/toolkit';
import { LIMITS } from '../../domain/limits';
import { byTaskOrder } from '../../domain/lists/order';
import type { Task } from '../../domain/rows';
import { taskIn, type TaskTable } from '../replica/taskTable';

const NONE: Task[] = [];

const byParent = weakMapMemoize((tasks: TaskTable) => {
  const children = new Map<string, Task[]>();
  const subtasks = tasks.filter(({ parent, deletedAt }) => parent && !deletedAt);
  for (const task of subtasks.sort(byTaskOrder)) {
    const siblings = children.get(task.parent ?? '') ?? [];
    siblings.push(task);
    children.set(task.parent ?? '', siblings);
  }
  return children;
});

function subtasksIn(tasks: TaskTable, { tid, subtasks }: Task): Task[] {
  return subtasks === 0 ? NONE : (byParent(tasks).get(tid) ?? NONE);
}

/**
 * Returns the held tasks above a task, nearest first. The loop is bounded because stale rows can
 * form a circle.
 */
export function ancestorsIn(tasks: TaskTable, task: Task): Task[] {
  const ancestors: Task[] = [];
  let next = taskIn(tasks, task.parent);
  for (; next && ancestors.length < LIMITS.subtaskDepth; next = taskIn(tasks, next.parent))
    ancestors.push(next);
  return ancestors;
}

/** Returns the task and, where `isUnfolded` says so, the tasks under it, in outline order. */
export function outlineOf(
  tasks: TaskTable,
  task: Task,
  isUnfolded: (task: Task) => boolean,
  depth = 0,
): { task: Task; depth: number }[] {
  if (task.subtasks === 0 || depth > LIMITS.subtaskDepth || !isUnfolded(task))
    return [{ task, depth }];
  const children = subtasksIn(tasks, task);
  return [
    { task, depth },
    ...children.flatMap((child) => outlineOf(tasks, child, isUnfolded, depth + 1)),
  ];
}

/** Tells whether all tasks under one are held, at every depth. */
export function holdsSubtasks(tasks: TaskTable, task: Task): boolean {
  const children = subtasksIn(tasks, task);
  return children.length >= task.subtasks && children.every((child) => holdsSubtasks(tasks, child));
}

export function holdsFamily(tasks: TaskTable, task: Task): boolean {
  return (ancestorsIn(tasks, task).at(-1) ?? task).parent === null && holdsSubtasks(tasks, task);
}
